using System.Buffers;

namespace GalileoTools.Storm;

/// <summary>The names that Storm cannot read, or that clash with those it generates before an analysis.</summary>
internal static class StormNames
{
    private const string TriggerPrefix = "constantBeTrigger_";
    private const string StartDependency = "Failure_Trigger";

    private static readonly string[] ExpressionWords =
        ["true", "false", "min", "max", "floor", "ceil", "round", "pow", "mod", "log", "func"];

    /// <summary>Storm uses a basic event's name as a regular expression, so it cannot read one that holds any of these.</summary>
    public static SearchValues<char> PatternCharacters { get; } = SearchValues.Create(@"()[]{}+*?^$\|");

    /// <summary>Whether these readings of the names differ from each other and from all that Storm generates.</summary>
    public static bool AreDistinct(FaultTree tree, Func<Element, string> reading) => ClashesAsRead(tree, reading) is [];

    /// <summary>The <see cref="Clashes"/> of these readings of the names, or null if two of them are alike.</summary>
    public static List<int>? ClashesAsRead(FaultTree tree, Func<Element, string> reading) => tree.Elements.DistinctBy(reading).Count() == tree.Count
        ? Clashes(tree.With([.. tree.Elements.Select(element => element with { Name = reading(element) })], tree.Top))
        : null;

    /// <summary>The readable name for each parameter. Storm takes a line for a voting gate if "of" occurs in its second word.</summary>
    public static Func<string, string> ParametersInGalileo(FaultTree tree)
    {
        var firstValues = tree.Parameters.IsEmpty ? [] : tree.Elements.SelectMany(element => element.Quantities().Take(1));
        var inSecondWord = firstValues.SelectMany(first => first.Parameters).ToHashSet();
        return parameter => Identifier(inSecondWord.Contains(parameter) ? parameter.Replace("of", "o_f", StringComparison.Ordinal) : parameter);
    }

    /// <summary>What Storm makes of a name in JSON.</summary>
    public static string InJson(string name) => name.Replace(' ', '_').Replace('-', '_');

    public static string InGalileo(Element element) => element.Name switch
    {
        "toplevel" or "param" => $"{element.Name}_",
        var name when NameSpelling.IsPlain(name) => name,
        var name => NameSpelling.Without(name, rune => EndsName(rune) || (element.IsBasicEvent && IsPattern(rune)))
            .Replace("//", "__", StringComparison.Ordinal).Replace("/*", "__", StringComparison.Ordinal),
    };

    /// <summary>The nearest name that Storm's expressions take for a parameter.</summary>
    public static string Identifier(string parameter)
    {
        var name = NameSpelling.Without(parameter, rune => !rune.IsAscii || !Rune.IsLetterOrDigit(rune));
        return name is "_" or ['_', '_', ..] or [>= '0' and <= '9', ..] || ExpressionWords.Contains(name) ? $"p_{name}" : name;
    }

    /// <summary>The elements to rename. Where a dependency generates the name, it gives way, since nobody observes a dependency.</summary>
    public static List<int> Clashes(FaultTree tree)
    {
        var generators = Enumerable.Range(0, tree.Count).Where(index => Generates(tree[index])).ToDictionary(index => tree[index].Name);
        var starts = tree.Elements.Count(element => element.FailsAtStart());
        return generators.Count == 0 ? [] : [.. Enumerable.Range(0, tree.Count).Select(Culprit).OfType<int>().Distinct()];

        int? Culprit(int index)
        {
            var name = tree[index].Name;
            var (stem, suffix) = name.LastIndexOf('_') is var bar and >= 0 ? (name[..bar], name[(bar + 1)..]) : (name, "");
            if (generators.TryGetValue(stem, out var generator) && Generates(tree[generator], suffix))
            {
                return tree[generator].IsBasicEvent ? index : generator;
            }

            var isTrigger = name.StartsWith(TriggerPrefix, StringComparison.Ordinal)
                && generators.TryGetValue(name[TriggerPrefix.Length..], out generator) && TossesCoin(tree[generator]);
            var isStart = name is "Unique_Constant_Failure" or StartDependency || (stem == StartDependency && IsBelow(suffix, starts));
            return isTrigger || (isStart && starts > 1) ? index : null;
        }
    }

    private static bool EndsName(Rune rune) => Rune.IsWhiteSpace(rune) || NameSpelling.IsQuote(rune) || rune.Value == ';';

    private static bool IsPattern(Rune rune) => rune.IsAscii && PatternCharacters.Contains((char)rune.Value);

    private static bool Generates(Element element) =>
        element.FailsAtStart() || element.HasPhases() || element is { Kind: ElementKind.Dependency, Inputs.Length: > 2 };

    private static bool Generates(Element generator, string suffix) => generator switch
    {
        { Kind: ElementKind.Dependency } =>
            IsBelow(suffix, generator.Inputs.Length - 1) || (suffix is "pdep" or "additional" && !generator.Probability.IsOne),
        { Distribution: Distribution.Erlang(_, var phases) } => suffix == "seq" || IsBelow(suffix, phases - 1),
        _ => suffix == "pdep" && TossesCoin(generator),
    };

    private static bool TossesCoin(Element element) => element.Distribution is Distribution.Probability { Chance: { IsZero: false, IsOne: false } };

    private static bool IsBelow(string suffix, int count) =>
        suffix is not ['0', _, ..] && int.TryParse(suffix, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number < count;
}
