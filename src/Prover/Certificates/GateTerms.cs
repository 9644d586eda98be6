namespace GalileoTools.Prover;

/// <summary>The SMT-LIB terms of the gates that are functions of their inputs alone.</summary>
internal sealed class GateTerms(ScriptWriter script)
{
    /// <summary>An associative operation on one or more terms, nested no deeper than their logarithm.</summary>
    public static string All(string operation, ReadOnlySpan<string> terms) =>
        terms is [var only] ? only : $"({operation} {All(operation, terms[..(terms.Length / 2)])} {All(operation, terms[(terms.Length / 2)..])})";

    /// <summary>When the gate fails, given when its inputs do.</summary>
    public string Time(Element gate, string[] inputs) => gate.Kind switch
    {
        ElementKind.Or => All("D_OR", inputs),
        ElementKind.Vote => AtLeast(gate.Threshold, inputs, "Real", "D_OR", "D_AND"),
        ElementKind.Pand => All("D_AND", [.. inputs.Zip(inputs.Skip(1), (left, right) => $"(D_INCLUSIVE_BEFORE {left} {right})"), inputs[^1]]),
        ElementKind.Por when inputs.Length > 1 => $"(D_INCLUSIVE_BEFORE {inputs[0]} {All("D_OR", inputs.AsSpan(1))})",
        ElementKind.Before when inputs.Length > 1 => $"(ite (< {inputs[0]} {All("D_OR", inputs.AsSpan(1))}) {inputs[0]} NEVER)",
        ElementKind.Simult when inputs.Length > 1 => $"(ite (= {string.Join(' ', inputs)}) {inputs[0]} NEVER)",
        _ => All("D_AND", inputs),
    };

    /// <summary>Whether the gate is failed, given whether its inputs are.</summary>
    public string Truth(Element gate, string[] inputs) => gate.Kind switch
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
                atLeast[count] = script.Define(sort, count > before ? withInput : $"({either} {atLeast[count]} {withInput})", null);
            }
        }

        return atLeast[threshold] ?? (sort == "Bool" ? "false" : "NEVER");
    }
}
