using System.Runtime.CompilerServices;
using GalileoTools.Diagrams;

namespace GalileoTools.Prover;

/// <summary>Takes a tree apart into independent modules: first those that its graph shows, then those that only its logic does.</summary>
internal sealed class LawDecomposition(LawTable laws, SharedMethods shared, Budget budget)
{
    private const int MostNodes = 1 << 21;
    private const int MostCascadeSteps = 2_000_000;

    /// <summary>The law of a tree without repair.</summary>
    public Law Of(FaultTree tree)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        tree = NormalForm.Of(tree);
        if (!NormalForm.FailsForGood(tree))
        {
            return laws.Composite(tree);
        }

        tree = EventMerging.Apply(tree);
        var cut = tree.Elements.ToBuilder();
        foreach (var (root, members, _) in Pieces(tree))
        {
            var skeleton = tree.Subtree(members, root, member => cut[member]);
            var hasNewConstant = members.Exists(member => !tree[member].IsBasicEvent
                && cut[member] is { IsBasicEvent: true, Distribution: var own } && (own.NeverFails || own == ConstantFolding.Failed));
            cut[root] = (hasNewConstant ? Of(skeleton) : OfIndivisible(skeleton)).AsEvent(tree[root].Name);
        }

        return laws.Of(cut[tree.Top]);
    }

    /// <summary>The modules that the graph shows, each after those nested in it.</summary>
    private List<TreePiece> Pieces(FaultTree tree)
    {
        var modules = shared.Modules(tree);
        var isDetached = DetachedElements.In(tree);
        List<TreePiece> pieces = [];

        // A module that hangs from a trigger need not lie below the root that holds it, so no walk of the inputs gives the order.
        var pending = new Stack<int>([tree.Top]);
        var isCut = new HashSet<int> { tree.Top };
        while (pending.TryPop(out var root))
        {
            var members = modules.Members(root, IsNested);
            pieces.Add(new TreePiece(root, members, tree.Subtree(members, root, member =>
                member != root && IsNested(member) ? Element.Event(tree[member].Name, Distribution.Never, Quantity.Zero) : tree[member])));
            pending.PushAll(members.Where(IsNested).Where(isCut.Add));
        }

        new ModuleCheck(tree).Require(pieces);
        pieces.Reverse();
        return pieces;

        // An event in the place of a spare gate would connect that gate's parents, and could wake one of them.
        bool IsNested(int element) => modules.IsRoot(element) && !tree[element].IsBasicEvent && (tree[element].Kind is not ElementKind.Spare
            || DetachedElements.JoiningParents(tree, element).All(parent => tree.SpareModules.IsAlwaysActive(parent) && !isDetached[parent]));
    }

    /// <summary>The law of a tree in whose graph no gate but the top is the root of a module.</summary>
    private Law OfIndivisible(FaultTree tree)
    {
        budget.Check(tree.TopEvent);
        var top = tree[tree.Top];
        if (tree.Count == 1)
        {
            return laws.Of(top);
        }

        var kind = top.Kind is ElementKind.Or ? LawKind.Series : LawKind.Parallel;
        var isProduct = top.Kind is ElementKind.And or ElementKind.Or && tree.Users[tree.Top].Count == 0;
        if (isProduct && tree.Elements.Count(element => !element.IsBasicEvent) == 1)
        {
            return laws.Product(kind, top.Inputs.Distinct().Select(input => laws.Of(tree[input])), top.Name);
        }

        return (isProduct && UnconnectedInputs(tree) is { } pieces ? laws.Product(kind, pieces.Select(Of), top.Name) : null)
            ?? WithoutFatalEvents(tree) ?? ByLogic(tree) ?? laws.Composite(tree);
    }

    /// <summary>The top gate once for each group of its inputs that nothing else connects, or null if there is only one group.</summary>
    private List<FaultTree>? UnconnectedInputs(FaultTree tree)
    {
        var modules = shared.Modules(tree);
        var groups = modules.IndependentInputs(tree.Top).ToList();
        if (groups.Count < 2)
        {
            return null;
        }

        var pieces = groups.ConvertAll(group =>
        {
            var members = modules.MembersBehind(tree.Top, group);
            var piece = tree.Subtree(members, tree.Top, member => member == tree.Top ? tree[member] with { Inputs = group } : tree[member]);
            return new TreePiece(tree.Top, members, piece);
        });
        new ModuleCheck(tree).Require(pieces);
        return pieces.ConvertAll(piece => piece.Tree);
    }

    /// <summary>An event that fails the top at once is in series with the tree in which it never fails: until then, they behave alike.</summary>
    private Law? WithoutFatalEvents(FaultTree tree)
    {
        var restricted = tree.BelowRestrictions();
        var seen = tree.SeenDynamically();
        var sleepingIn = TreeRevision.SleepingIn(tree);
        var cascade = Cascade.Certain(tree, restricted);
        var revision = new TreeRevision(tree);
        var fatal = new List<Law>();
        var steps = 0;
        var isMonotone = !tree.HasNegation();
        for (var index = 0; index < tree.Count && steps < MostCascadeSteps && isMonotone; index++)
        {
            var element = tree[index];
            var runsFreely = element is { IsBasicEvent: true, Distribution.NeverFails: false }
                && !restricted[index] && (sleepingIn[index] < 0 || element.Dormancy.IsOne);
            if (runsFreely && (element.Distribution is not Distribution.Erlang || !seen[index]))
            {
                var failed = cascade.From([index]);
                steps += failed.Count;
                if (failed.Contains(tree.Top))
                {
                    fatal.Add(laws.Of(element));
                    revision[index] = Element.Event(element.Name, Distribution.Never);
                }
            }
        }

        var rest = fatal.Count > 0 ? revision.Finish(tree.Top) : null;
        return rest is null ? null : laws.Product(LawKind.Series, [.. fatal, Of(rest)], tree.TopEvent);
    }

    /// <summary>Drops what the static gates at the top do not depend on, or cuts out variables that they see through one function only.</summary>
    private Law? ByLogic(FaultTree tree)
    {
        var view = new StaticView(tree);
        if (view.Variables.Count < 2 || tree.HasNegation())
        {
            return null;
        }

        try
        {
            var bdd = new Bdd(Math.Min(MostNodes, budget.MaxStates), () => budget.Check(tree.TopEvent));
            var function = view.Function(bdd);
            var idle = Enumerable.Range(0, view.Variables.Count).Except(bdd.Support(function)).ToList();
            if (idle.Count > 0)
            {
                return view.Substitute([(idle, Element.Event(tree.TopEvent, Distribution.Never))]) is { } simpler ? Of(simpler) : null;
            }

            List<(List<int>, Element)> standIns = [];
            foreach (var module in new FunctionModules(bdd, function, view.Ties, () => budget.Check(tree.TopEvent)).Find())
            {
                if (OfModule(tree, view, module) is { } law)
                {
                    standIns.Add((module.Variables,
                        law.AsEvent(module.Variables.Select(variable => tree[view.Variables[variable]].Name).Min(StringComparer.Ordinal)!)));
                }
            }

            // A monotone function that is not constant gives x when all of its variables are x.
            return standIns.Count > 0 && view.Substitute(standIns) is { } quotient ? Of(quotient) : null;
        }
        catch (NodeLimitException)
        {
            return null;
        }
    }

    private Law? OfModule(FaultTree tree, StaticView view, FunctionModule module)
    {
        if (module.Kind is { } kind)
        {
            return laws.Product(kind, module.Variables.Select(variable => laws.Of(tree[view.Variables[variable]])), tree.TopEvent);
        }

        var working = Enumerable.Range(0, view.Variables.Count).Except(module.Variables).Except(module.FailedOutside).ToList();
        var piece = view.Substitute([(working, Element.Event(tree.TopEvent, Distribution.Never)),
            (module.FailedOutside, Element.Event(tree.TopEvent, ConstantFolding.Failed))]);
        return piece is null ? null : Of(piece);
    }
}
