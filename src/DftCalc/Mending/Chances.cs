namespace GalileoTools.DftCalc;

/// <summary>DFTCalc's <c>prob=</c>: the chance that an event's delay ends in a failure at all.</summary>
internal static class Chances
{
    private const string Key = "prob";

    public static bool HasChance(this Element element) => element.Details.Attributes.Any(attribute => attribute is { Key: Key, Value: not "1" });

    /// <summary>AND(an event with rate l, an event with probability p) → <c>lambda=l prob=p</c>, and <c>prob=0</c> → <c>lambda=0</c>.</summary>
    public static void WithChancesOnDelays(this TreeEditor editor)
    {
        editor.Replace(
            element => element.Distribution is Distribution.Probability { Chance.IsZero: true },
            element => element with { Distribution = Distribution.Never });
        var tree = editor.Tree;
        var pairs = editor.Where(gate => gate is { Kind: ElementKind.And, Inputs.Length: 2 }
            && gate.Inputs.Any(IsDelay) && gate.Inputs.Any(IsCoin)
            && gate.Inputs.All(input => tree.Users[input].Count == 1 && input != tree.Top && tree[input].Details.RepairRate is null));
        pairs.RemoveAll(gate => tree.Users[gate].Any(user => tree[user].Kind.IsRestriction()));
        editor.Replace(pairs, gate =>
        {
            var delay = tree[gate.Inputs.First(IsDelay)];
            var coin = (Distribution.Probability)tree[gate.Inputs.First(IsCoin)].Distribution;
            return delay.WithAttribute(Key, DftCalcSpelling.Decimal(coin.Chance.Value)) with { Name = gate.Name };
        });
        editor.Remove([.. pairs.SelectMany(gate => tree[gate].Inputs)]);

        bool IsDelay(int input) => tree[input] is { IsBasicEvent: true, Distribution: Distribution.Exponential or Distribution.Erlang };

        bool IsCoin(int input) => tree[input].Distribution is Distribution.Probability;
    }
}
