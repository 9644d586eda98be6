using System.Text.RegularExpressions;

namespace GalileoTools.Prover.Tests;

/// <summary>One fault in code that both sides use could make a wrong tree and then confirm it. So all such code is listed here, with the reason.</summary>
/// <remarks>A listed type stands for all that it calls. docs/verify.md gives the same groups.</remarks>
public partial class IndependenceTests
{
    private static readonly string[] Shared =
    [
        // The tree itself: the language in which the claim is made. A fault here is one of meaning, for the brute-force reference to find.
        "Model.FaultTree", "Model.Element", "Model.ElementKind", "Model.ElementKinds", "Model.ElementDetails", "Model.Distribution",

        // Exact numbers. No proof checks them. The brute-force reference has its own arithmetic, so the tests against it do.
        "Model.Rational", "Model.Quantity",

        // Walks and names that know no semantics. No proof checks them either: they are short, and every command rests on them.
        "Model.Adjacency", "Model.GraphOrder", "Model.Descendants", "Model.Reachable", "Model.Stacks", "Model.FreshNames", "Model.PostOrder",

        // Limits and refusals, which can only end a proof as "unknown".
        "Model.Budget", "Model.BudgetExceededException", "Model.RefusalException", "Model.SourceSpan", "Diagrams.NodeLimitException",

        // Guesses that the prover confirms by itself: hashes that pick candidates, and the search for numbers that may have been rounded.
        // DecimalText also prints the evidence of a difference.
        "Model.LabelledGraph", "Model.ElementQuantities", "Model.DecimalText",

        // The module finder. ModuleCheck confirms each module edge by edge, at any size. Only the cutting out of a kept element is trusted.
        "Model.IndependentModules", "Model.DetachedElements",

        // Optimised chains. ChainCheck holds each against the chain of PlainStepper, or the verdict counts the module as unchecked.
        "Markov.ChainBuilder", "Markov.Lumping",

        // The arrays in which a chain is kept, which hold no reasoning.
        "Markov.MarkovChain", "Markov.StateKind", "Markov.Transition",

        // The prover's own simplifications rely on these. The plain chains of the two whole trees use none of them,
        // and catch a fault if the trees are small and not isomorphic. Otherwise they are trusted.
        "Model.SpareModules", "Model.DormantElements", "Model.CanonicalForm", "Diagrams.Bdd",
    ];

    private static readonly string[] AnalysisInProofs =
    [
        // A pair of floating-point numbers, for guesses that exact arithmetic confirms.
        "Analysis.Chance",

        // The function of each static gate, which the rewriter does not use. PlainStepper has its own.
        "Analysis.StaticGates",
    ];

    /// <summary>The types whose verdict is "different" or "unknown", and never "equivalent".</summary>
    private static readonly string[] Refuters = ["Prover.Refutation", "Prover.FailureOrders"];

    /// <summary>These projects are followed from type to type. Model, Diagrams and Markov lie below both sides.</summary>
    private static readonly ILookup<string, string> References = CompiledTypes.ReferencesIn("Storm", "Transforms", "Analysis", "Prover", "Exporters");

    [Fact]
    public void TheProverSharesOnlyTheListedTypesWithTheRewriter() =>
        AssertListed(Shared, UsedInProofs().Union(Refuters.SelectMany(type => References[type])).Intersect(UsedInRewriting()));

    [Fact]
    public void AProofRestsOnlyOnTheListedTypesOfAnalysis() => AssertListed(AnalysisInProofs, UsedInProofs().Where(type => IsIn("Analysis", type)));

    [Fact]
    public void TheProverKnowsNeitherTheRulesNorStorm() =>
        Assert.DoesNotContain(Reached(TypesOf("Prover"), References), type => IsIn("Transforms", type) || IsIn("Storm", type));

    [Theory]
    [InlineData("Model.TreeEditor", "Prover.TreeRevision")]
    [InlineData("Model.DependencyGates", "Prover.DependencyUnrolling")]
    public void AProofHasItsOwnWayToChangeATree(string theirs, string own)
    {
        Assert.Contains(theirs, UsedInRewriting());
        Assert.DoesNotContain(theirs, Reached(UsedInProofs(), CompiledTypes.ReferencesIn("Model")));
        Assert.Contains(own, UsedInProofs());
    }

    [Fact]
    public void ThePlainStepperUsesNoOtherStepperOrFinderOfSpareModules() => Assert.DoesNotContain(
        Reached(["Prover.PlainStepper"], References), type => IsIn("Markov", type) || type is "Model.SpareModules" or "Model.DormantElements");

    private static HashSet<string> UsedInProofs() => Reached(TypesOf("Prover").Except(Refuters), References, stopAt: Refuters);

    /// <summary>Where a writer asks the prover for a verdict, the prover does not become part of the rewriter.</summary>
    private static HashSet<string> UsedInRewriting() => Reached(
        [.. TypesOf("Transforms"), .. DeclaredIn("Storm", "Mending"), .. DeclaredIn("Exporters", "Lowering")], References, stopAt: TypesOf("Prover"));

    private static bool IsIn(string project, string type) => type.StartsWith($"{project}.", StringComparison.Ordinal);

    private static IEnumerable<string> TypesOf(string project) => References.Select(type => type.Key).Where(type => IsIn(project, type));

    private static List<string> DeclaredIn(string project, string folder)
    {
        var types = Directory.GetFiles(Places.InRoot($"src/{project}/{folder}"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(path => Declaration().Matches(File.ReadAllText(path))).Select(match => $"{project}.{match.Groups[1]}").ToList();
        Assert.NotEmpty(types);
        Assert.All(types, type => Assert.True(References.Contains(type), $"{type} is not in its assembly"));
        return types;
    }

    private static HashSet<string> Reached(IEnumerable<string> roots, ILookup<string, string> references, IEnumerable<string>? stopAt = null)
    {
        var reached = roots.ToHashSet();
        var barred = stopAt?.ToHashSet() ?? [];
        for (var pending = new Stack<string>(reached); pending.TryPop(out var type);)
        {
            pending.PushAll(references[type].Except(barred).Where(reached.Add));
        }

        return reached;
    }

    private static void AssertListed(string[] listed, IEnumerable<string> used)
    {
        string[] faults =
        [
            .. used.Except(listed).Order().Select(type => $"{type} is not listed, but used by {string.Join(", ", UsersOf(type))}"),
            .. listed.Except(used).Select(type => $"{type} is listed, but need not be any more"),
        ];
        Assert.True(faults.Length == 0, string.Join('\n', faults));

        static IEnumerable<string> UsersOf(string type) => UsedInProofs().Concat(Refuters).Where(user => References[user].Contains(type)).Order().Take(4);
    }

    [GeneratedRegex(@"^(?:internal|public) (?:\w+ )*?(?:class|record struct|record|struct|enum|interface) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
