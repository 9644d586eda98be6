using static GalileoTools.Model.LabelledGraph;

namespace GalileoTools.Storm;

/// <summary>A hash for each element that is equal wherever Storm may take two subtrees for twins. It takes any tree in linear time.</summary>
/// <remarks>Of an element's dependencies and restrictions Storm compares only the numbers, and of an Erlang event only the last phase.</remarks>
internal static class Likeness
{
    public static ulong[] Of(FaultTree tree)
    {
        var hashes = new ulong[tree.Count];
        foreach (var index in tree.BottomUp)
        {
            var element = tree[index];
            var own = Mix(OfKind(tree[index]), OfUsers(tree, index));
            hashes[index] = element.Kind.IsStaticGate()
                ? Mix(own, element.Inputs.Aggregate(0UL, (sum, input) => sum + Mix(0, hashes[input])))
                : element.Inputs.Aggregate(own, (hash, input) => Mix(hash, hashes[input]));
        }

        return hashes;
    }

    private static ulong OfKind(Element element) => element switch
    {
        { Distribution: Distribution.Exponential({ IsZero: false } rate) } => Mix(Of(rate), Of(element.Dormancy)),
        { Distribution: Distribution.Erlang({ IsZero: false } rate, _) } => Mix(Of(rate), Of(element.Dormancy)),
        { Kind: ElementKind.Vote } when element.Threshold == element.Inputs.Length => (ulong)ElementKind.And,
        { Kind: ElementKind.Vote } => element.Threshold == 1 ? (ulong)ElementKind.Or : Mix(0, (ulong)element.Threshold),
        { Kind: ElementKind.Inhibit } => (ulong)ElementKind.And,
        _ => (ulong)element.Kind,
    };

    private static ulong OfUsers(FaultTree tree, int index)
    {
        const ulong Parent = 1, Triggered = 1UL << 16, Triggering = 1UL << 32, Restriction = 1UL << 48;
        var counts = (tree[index].FailsAtStart() ? Triggering : 0) + (tree[index].HasPhases() ? Restriction : 0);
        var last = -1;
        foreach (var user in tree.Users[index])
        {
            counts += user == last ? 0 : tree[user] switch
            {
                { Kind: ElementKind.Dependency, Inputs: [var trigger, ..] } when trigger != index => Triggering,
                { Kind: ElementKind.Dependency } dependency => Triggered * (ulong)(dependency.Probability.IsOne ? dependency.Inputs.Length - 1 : 1),
                { Kind: ElementKind.Seq or ElementKind.Mutex } => Restriction,
                _ => Parent,
            };
            last = user;
        }

        return counts;
    }

    private static ulong Of(Quantity quantity) => quantity.IsConstant
        ? BitConverter.DoubleToUInt64Bits(quantity.ToDouble())
        : quantity.ToString().Aggregate(0UL, (hash, character) => Mix(hash, character));
}
