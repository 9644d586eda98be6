using System.Runtime.InteropServices;

namespace GalileoTools.Parser;

/// <summary>Turns symbols into element indices. All undefined names get one stand-in event, so that the other checks can go on.</summary>
internal sealed class NameResolution(SymbolTable symbols, List<Element> elements, DiagnosticList diagnostics)
{
    // A suggestion compares the name with every definition.
    private const int MostComparisons = 4_000_000;

    private readonly int _defined = elements.Count;
    private long _comparisons;

    /// <param name="listings">Where each input of each element is written, in order.</param>
    public void ResolveInputs(List<SourceSpan> listings)
    {
        for (int index = 0, listing = 0; index < _defined; index++)
        {
            // The draft made these arrays and nothing else has seen them yet.
            var inputs = ImmutableCollectionsMarshal.AsArray(elements[index].Inputs)!;
            for (var place = 0; place < inputs.Length; place++, listing++)
            {
                if (symbols.DefinitionOf(inputs[place]) == SymbolTable.Undefined)
                {
                    var name = symbols.NameOf(inputs[place]);
                    var message = $"{elements[index].Title()} uses \"{name}\", which is not defined";
                    diagnostics.Error(Codes.Undefined, message, listings[listing], Suggest(name));
                }

                inputs[place] = IndexOf(inputs[place]);
            }
        }
    }

    public int ResolveTop(Mention? top, bool isExcused)
    {
        if (top is not var (symbol, span))
        {
            if (!isExcused && (_defined > 0 || !diagnostics.HasErrors))
            {
                diagnostics.Error(Codes.NoTop, "no toplevel names the top event", hint: TopHint());
            }

            return StandIn();
        }

        if (symbols.DefinitionOf(symbol) == SymbolTable.Undefined)
        {
            var name = symbols.NameOf(symbol);
            diagnostics.Error(Codes.Undefined, $"the top event \"{name}\" is not defined", span, Suggest(name));
        }

        return IndexOf(symbol);
    }

    private int IndexOf(int symbol) => symbols.DefinitionOf(symbol) is var index and >= 0 ? index : StandIn();

    private int StandIn()
    {
        if (elements.Count == _defined)
        {
            elements.Add(Element.Event("?", Distribution.Never));
        }

        return _defined;
    }

    private string TopHint()
    {
        var used = elements.SelectMany(element => element.Inputs).ToHashSet();
        var roots = Enumerable.Range(0, _defined).Where(index => elements[index].Kind.IsGate() && !used.Contains(index))
            .Take(5).Select(index => $"\"{elements[index].Name}\"").ToList();
        return $"add a line toplevel \"NAME\"; or use --top-event NAME{(roots.Count > 0 ? $"; nothing uses {string.Join(", ", roots)}" : "")}";
    }

    private string? Suggest(string name)
    {
        _comparisons += _defined + 100;
        return (_comparisons > MostComparisons ? null : Suggestion.Nearest(name, elements.Take(_defined), element => element.Name)) switch
        {
            null => null,
            { Span.Line: > 0 } nearest => $"did you mean \"{nearest.Name}\" (line {nearest.Span.Line})?",
            var nearest => $"did you mean \"{nearest.Name}\"?",
        };
    }
}
