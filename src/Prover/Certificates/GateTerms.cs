namespace GalileoTools.Prover;

/// <summary>Writes the gates of one tree in SMT-LIB.</summary>
/// <remarks>A gate is the time at which it fails. At and above a negation it can recover, and is instead whether it is failed at NOW.</remarks>
internal sealed class GateTerms(TextWriter writer, string prefix)
{
    private int _count;

    /// <summary>Defines each gate, and returns the term that says that the top event is failed at NOW.</summary>
    public string Define(FaultTree tree, Func<Element, string> symbolOf)
    {
        var symbols = new string[tree.Count];
        var isTruth = new bool[tree.Count];
        foreach (var index in GraphOrder.Below(tree, [tree.Top]))
        {
            var element = tree[index];
            isTruth[index] = element.Kind.IsNegating() || element.Inputs.Any(input => isTruth[input]);
            symbols[index] = element.IsBasicEvent ? symbolOf(element) : Gate(element, isTruth[index]);
        }

        return IsFailed(tree.Top);

        string IsFailed(int index) => isTruth[index] ? symbols[index] : $"(FAILED {symbols[index]})";

        string Gate(Element gate, bool canRecover) => canRecover
            ? Name("Bool", Truth(gate, [.. gate.Inputs.Select(IsFailed)]), gate.Name)
            : Name("Real", Time(gate, [.. gate.Inputs.Select(input => symbols[input])]), gate.Name);
    }

    /// <summary>An associative operation on one or more terms, nested no deeper than their logarithm.</summary>
    private static string All(string operation, ReadOnlySpan<string> terms) =>
        terms is [var only] ? only : $"({operation} {All(operation, terms[..(terms.Length / 2)])} {All(operation, terms[(terms.Length / 2)..])})";

    private string Time(Element gate, string[] inputs) => gate.Kind switch
    {
        ElementKind.Or => All("D_OR", inputs),
        ElementKind.Vote => AtLeast(gate.Threshold, inputs, "Real", "D_OR", "D_AND"),
        ElementKind.Pand => All("D_AND", [.. inputs.Zip(inputs.Skip(1), (left, right) => $"(D_INCLUSIVE_BEFORE {left} {right})"), inputs[^1]]),
        ElementKind.Por when inputs.Length > 1 => $"(D_INCLUSIVE_BEFORE {inputs[0]} {All("D_OR", inputs.AsSpan(1))})",
        ElementKind.Before when inputs.Length > 1 => $"(ite (< {inputs[0]} {All("D_OR", inputs.AsSpan(1))}) {inputs[0]} NEVER)",
        ElementKind.Simult when inputs.Length > 1 => $"(ite (= {string.Join(' ', inputs)}) {inputs[0]} NEVER)",
        _ => All("D_AND", inputs),
    };

    private string Truth(Element gate, string[] inputs) => gate.Kind switch
    {
        ElementKind.Or => All("or", inputs),
        ElementKind.Vote => AtLeast(gate.Threshold, inputs, "Bool", "or", "and"),
        ElementKind.Not or ElementKind.Nor => $"(not {All("or", inputs)})",
        ElementKind.Nand => $"(not {All("and", inputs)})",
        ElementKind.Xor => All("xor", inputs),
        ElementKind.Iff => $"(or {All("and", inputs)} (not {All("or", inputs)}))",
        _ => All("and", inputs),
    };

    /// <summary>At least k of the inputs so far: k of those before the last, or k - 1 of them and the last.</summary>
    private string AtLeast(int threshold, string[] inputs, string sort, string either, string both)
    {
        var atLeast = new string?[threshold + 1];
        foreach (var (before, input) in inputs.Index())
        {
            for (var count = Math.Min(threshold, before + 1); count >= Math.Max(1, threshold - (inputs.Length - before - 1)); count--)
            {
                var withInput = count == 1 ? input : $"({both} {atLeast[count - 1]} {input})";
                atLeast[count] = Name(sort, count > before ? withInput : $"({either} {atLeast[count]} {withInput})", null);
            }
        }

        return atLeast[threshold] ?? (sort == "Bool" ? "false" : "NEVER");
    }

    private string Name(string sort, string term, string? name)
    {
        var symbol = $"{prefix}{++_count}";
        writer.Write($"(define-fun {symbol} () {sort} {term}){(name is null ? "" : $" {Certificate.Comment(name)}")}\n");
        return symbol;
    }
}
