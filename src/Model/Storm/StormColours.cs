namespace GalileoTools.Model;

/// <summary>A hash for each element that is equal wherever Storm's symmetry finder cannot tell two subtrees apart.</summary>
/// <remarks>Of an element's dependencies and restrictions Storm compares only the numbers, and of an Erlang event only the last phase.</remarks>
internal static class StormColours
{
    /// <param name="tree">The tree.</param>
    /// <param name="mustBeSame">The inputs of spare gates that Storm matches with no other element than themselves.</param>
    public static ulong[] Of(FaultTree tree, Func<int, bool> mustBeSame)
    {
        var (plain, colours) = (new ulong[tree.Count], new ulong[tree.Count]);
        foreach (var index in tree.BottomUp)
        {
            var element = tree[index];
            var own = Mix(OfKind(element), OfUsers(tree, index));
            plain[index] = WithInputs(own, element, input => plain[input]);
            colours[index] = element.Kind is ElementKind.Spare
                ? WithInputs(own, element, input => mustBeSame(input) ? (ulong)input : plain[input])
                : WithInputs(own, element, input => colours[input]);
        }

        return colours;
    }

    /// <summary>The finaliser of SplitMix64, over both arguments.</summary>
    public static ulong Mix(ulong first, ulong second)
    {
        var bits = (first * 0x9E3779B97F4A7C15) + second + 1;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    private static ulong WithInputs(ulong own, Element element, Func<int, ulong> colour) => element.Kind.IsStaticGate()
        ? Mix(own, element.Inputs.Aggregate(0UL, (sum, input) => sum + Mix(0, colour(input))))
        : element.Inputs.Aggregate(own, (hash, input) => Mix(hash, colour(input)));

    private static ulong OfKind(Element element) => element switch
    {
        { IsBasicEvent: true, Distribution.NeverFails: false, Distribution: Distribution.Exponential(var rate) } => Mix(Of(rate), Of(element.Dormancy)),
        { IsBasicEvent: true, Distribution.NeverFails: false, Distribution: Distribution.Erlang(var rate, _) } => Mix(Of(rate), Of(element.Dormancy)),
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
                { Kind: ElementKind.Dependency, Probability.IsOne: true } fdep when fdep.Inputs[0] == index => Triggered * (ulong)(fdep.Inputs.Length - 1),
                { Kind: ElementKind.Dependency } dependency => dependency.Inputs[0] == index ? Triggered : Triggering,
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
