using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Reports;

/// <summary>Unfolds the graph into true trees: each element in full where it is nearest the top, and as a transfer everywhere else.</summary>
internal sealed class Forest(FaultTree tree, ElementProbabilities? probabilities)
{
    private readonly Figure?[] _full = new Figure?[tree.Count];
    private readonly bool[] _isDormant = DormantElements.In(tree);
    private readonly Dictionary<(ElementKind, string), Symbol> _symbols = [];
    private readonly Symbol _triangle = Symbol.Triangle((int)Math.Log10(tree.Count) + 1);

    /// <summary>Every element's full figure, each before the figures of its inputs.</summary>
    public List<Figure> TopDown { get; } = [];

    /// <summary>Adds the root and whatever below it has no figure yet.</summary>
    public Figure Grow(int root)
    {
        var next = TopDown.Count;
        var first = Full(root);
        for (; next < TopDown.Count; next++)
        {
            var gate = tree[TopDown[next].Element];
            foreach (var (place, input) in gate.Inputs.Index())
            {
                var figure = _full[input] is { } drawn ? TransferTo(drawn) : Full(input);
                figure.Port = Caption.Port(gate, place);
                TopDown[next].Inputs.Add(figure);
            }
        }

        return first;
    }

    public Figure TransferTo(Figure full)
    {
        full.Mark = _triangle;
        return new Figure(full.Element, full.Name, _triangle) { IsTransfer = true, Chance = full.Chance };
    }

    /// <summary>Where two unordered gates stand side by side and share an input, a line to it crosses nothing and replaces the transfer.</summary>
    public void JoinNeighbours(Figure gate)
    {
        foreach (var (left, right) in gate.Inputs.Zip(gate.Inputs.Skip(1)))
        {
            if (right.Inputs.Count < 2 || Caption.IsOrdered(tree[left.Element].Kind) || Caption.IsOrdered(tree[right.Element].Kind))
            {
                continue;
            }

            var place = right.Inputs.FindIndex(input => input.IsTransfer && left.Inputs.Contains(_full[input.Element]!));
            if (place >= 0)
            {
                var shared = _full[right.Inputs[place].Element]!;
                right.Inputs.RemoveAt(place);
                right.Borrowed = shared;
                left.Inputs.Remove(shared);
                left.Inputs.Add(shared);
                shared.Mark = tree.Users[shared.Element].Count > 2 ? shared.Mark : null;
            }
        }
    }

    private Figure Full(int index)
    {
        var element = tree[index];
        var figure = new Figure(index, TextBlock.OfName(element.Name), SymbolOf(index))
        {
            Chance = Caption.Chance(tree, index, probabilities),
            Notes = element.IsBasicEvent ? Notes(index) : TextBlock.Empty,
            HasTrigger = element.Kind is ElementKind.Dependency,
        };
        TopDown.Add(figure);
        return _full[index] = figure;
    }

    private Symbol SymbolOf(int index)
    {
        if (tree[index].IsBasicEvent)
        {
            var isDependent = tree.Users[index].Any(user => tree[user].Kind is ElementKind.Dependency && tree[user].Inputs[0] != index);
            return Symbol.OfEvent(tree[index], isDependent);
        }

        var kind = tree[index].Kind;
        var keyword = Caption.Keyword(tree[index]);
        return _symbols.TryGetValue((kind, keyword), out var symbol) ? symbol : _symbols[(kind, keyword)] = Symbol.OfGate(kind, keyword);
    }

    private TextBlock Notes(int index) => TextBlock.Wrap(10, 110, Caption.Attributes(tree[index], _isDormant[index]).Concat(Restrictions(index)));

    private IEnumerable<string> Restrictions(int index) =>
        tree.Users[index].Where(user => tree[user].Kind.IsRestriction()).Select(user => $"in {Caption.Keyword(tree[user])}").Distinct();
}
