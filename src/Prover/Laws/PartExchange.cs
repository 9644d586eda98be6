namespace GalileoTools.Prover;

/// <summary>Proves two large dynamic laws equal by their automata, after parts with the same distribution have been made the same part.</summary>
/// <remarks>Lumping a chain is far quicker than its exact distribution. Without a race, a module shows nothing but its distribution.</remarks>
internal sealed class PartExchange(LawComparison comparison, LawTable laws, LawChains chains)
{
    private const int FewestElements = 20;
    private const int MostPairs = 1_000;

    private readonly Dictionary<Law, Law> _exchanged = [];

    public static bool Suits(Law law) => law is { Kind: LawKind.Dynamic, StaticForm: null, Skeleton.Count: >= FewestElements };

    public Agreement Compare(Law first, Law second)
    {
        if (chains.AreBisimilar(first, second))
        {
            return Agreement.Exact;
        }

        var (left, right) = (Compounds(first), Compounds(second));
        var (twins, strangers) = (left.Except(right).ToList(), right.Except(left).ToList());
        if ((long)twins.Count * strangers.Count is 0 or > MostPairs || !chains.IsDeterminate(first) || !chains.IsDeterminate(second))
        {
            return Agreement.None;
        }

        var agreement = Agreement.Exact;
        foreach (var part in strangers)
        {
            var twin = twins.Find(other => comparison.Of(other, part, inside: false) is not Agreement.None);
            agreement = twin is null ? agreement : LawComparison.Least(agreement, comparison.Of(twin, part, inside: false));
            _exchanged[part] = twin ?? Rebuilt(part);
        }

        return chains.AreBisimilar(first, Rebuilt(second)) ? agreement : Agreement.None;
    }

    /// <summary>Each after its own parts. A dynamic gate sees the order of failures at time 0, which a distribution does not show.</summary>
    private static List<Law> Compounds(Law law) =>
        [.. law.BottomUp(_ => true).Where(part => part != law && part is { Kind: not LawKind.Event, MayFailAtOnce: false })];

    private Law Rebuilt(Law law) => law.Skeleton is { } skeleton
        ? laws.Composite(skeleton.WithEach(Exchanged))
        : laws.Product(law.Kind, law.Parts.Select(part => _exchanged.GetValueOrDefault(part, part)), law.Name);

    private Element Exchanged(Element element) =>
        element.Distribution is StandIn(var part) && _exchanged.TryGetValue(part, out var twin) ? twin.AsEvent(element.Name) : element;
}
