using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Importance;

/// <summary>Conditions a dynamic tree on whether a basic event has failed by itself by a time.</summary>
/// <remarks>
/// Each of the four joint outcomes of the top and the event is the top of a tree of its own, so none is found by subtraction.
/// The event is watched through a dependency, since a gate above it would wake its spare module.
/// </remarks>
internal sealed class DynamicConditioning(FaultTree tree, double time, Budget budget)
{
    /// <summary>Best and worst cases that agree to this many parts count as one value.</summary>
    private const double Agreement = 1e-9;

    private readonly FreshNames _names = new(tree.Elements.Select(element => element.Name));
    private readonly bool[] _dormant = DormantElements.In(tree);

    public Chance Top()
    {
        var failure = Probability(tree, tree[tree.Top]).Value;
        if (failure <= 0.5)
        {
            return new Chance(failure, 1 - failure);
        }

        var editor = new TreeEditor(tree, _names);
        editor.Top = Add(editor, ElementKind.Not, tree.Top);
        return new Chance(failure, Probability(editor.Tree, tree[tree.Top]).Value);
    }

    public (Chance Own, Sensitivity Sensitivity) On(int basicEvent)
    {
        budget.Progress?.Report($"conditioning on {tree[basicEvent].Name}");
        var editor = new TreeEditor(tree, _names);
        var seen = AddEvent(editor, Distribution.Never);
        Add(editor, ElementKind.Dependency, OwnFailure(editor, basicEvent), seen);
        var (failed, ifFailed, errorIfFailed) = Given(seen);
        var (working, ifWorking, errorIfWorking) = Given(Add(editor, ElementKind.Not, seen));
        var birnbaum = ifFailed.Failure + ifWorking.Failure <= 1 ? ifFailed.Failure - ifWorking.Failure : ifWorking.Survival - ifFailed.Survival;
        var isNoise = Math.Abs(birnbaum) <= errorIfFailed + errorIfWorking;
        return (new Chance(failed, working), new Sensitivity(ifFailed, ifWorking, isNoise ? 0 : birnbaum));

        (double Probability, Chance Top, double Error) Given(int condition)
        {
            var failure = Joint(tree.Top, condition);
            var survival = Joint(Add(editor, ElementKind.Not, tree.Top), condition);
            var total = failure.Value + survival.Value;
            var error = ((failure.Error * survival.Value) + (survival.Error * failure.Value)) / total / total;
            return (total, new Chance(failure.Value / total, survival.Value / total), error);
        }

        (double Value, double Error) Joint(int outcome, int condition)
        {
            var joint = new TreeEditor(editor.Tree);
            joint.Top = joint.Append(new Element($"{tree.TopEvent} given {tree[basicEvent].Name}", ElementKind.And, [outcome, condition]));
            return Probability(joint.Tree, tree[basicEvent]);
        }
    }

    /// <summary>The element that fails when this one's own lifetime ends. A dependent is split into that and a part for its triggers.</summary>
    private int OwnFailure(TreeEditor editor, int basicEvent)
    {
        var original = tree[basicEvent];
        var dependencies = tree.Users[basicEvent].Distinct()
            .Where(user => tree[user].Kind is ElementKind.Dependency && tree[user].Inputs.AsSpan()[1..].Contains(basicEvent)).ToList();
        if (dependencies.Count == 0)
        {
            return basicEvent;
        }

        if (original.Distribution is Distribution.Erlang ? tree.SimultaneousDependencies : CanTieInSequence(basicEvent))
        {
            throw new RefusalException(
                $"the dependent \"{original.Name}\" has no failure of its own to condition on, since its phases or a SEQ tie it to its triggers",
                original.Span);
        }

        var own = editor.Add(original with { Name = tree.TopEvent });
        var forced = AddEvent(editor, Distribution.Never);
        editor[basicEvent] = new Element(original.Name, ElementKind.Or, [own, forced]);
        editor.Replace(dependencies, user => user with { Inputs = [user.Inputs[0], .. user.Inputs.Skip(1).Select(Forced)] });
        if (original.Distribution is Distribution.Erlang(var rate, var phases))
        {
            // The triggers too must wait for the last phase.
            var earlier = AddEvent(editor, phases > 2 ? new Distribution.Erlang(rate, phases - 1) : new Distribution.Exponential(rate));
            editor[own] = editor[own] with { Distribution = new Distribution.Exponential(rate) };
            Add(editor, ElementKind.Seq, earlier, basicEvent);
        }

        return _dormant[basicEvent] && !original.Dormancy.IsOne && original.Distribution is not Distribution.Probability
            ? AwakeOnceForced(editor, own, forced, original)
            : own;

        int Forced(int dependent) => dependent == basicEvent ? forced : dependent;
    }

    /// <summary>
    /// A spare that a trigger has failed ages at full speed, since whether it was claimed just before depends on an order that matters to
    /// nothing else.
    /// </summary>
    /// <remarks>An exponential lifetime has no memory, so a new one can start at that moment.</remarks>
    private int AwakeOnceForced(TreeEditor editor, int own, int forced, Element original)
    {
        if (editor[own].Distribution is not Distribution.Exponential)
        {
            throw new RefusalException(
                $"there is no exact method to condition on \"{original.Name}\", which is a dormant dependent and not exponential", original.Span);
        }

        var rest = AddEvent(editor, editor[own].Distribution);
        Add(editor, ElementKind.Seq, forced, rest);
        return Add(editor, ElementKind.Or, Add(editor, ElementKind.Por, own, forced), rest);
    }

    /// <summary>An event in a SEQ waits for an earlier step, but the gate that takes its place may fail in the same one.</summary>
    private bool CanTieInSequence(int basicEvent) => tree.Users[basicEvent].Select(user => tree[user]).Where(user => user.Kind is ElementKind.Seq)
        .SelectMany(seq => seq.Inputs.Zip(seq.Inputs.Skip(1)))
        .Any(pair => pair.Second == basicEvent && (tree.SimultaneousDependencies || Descendants.Of(tree, [pair.First])[basicEvent]));

    private int Add(TreeEditor editor, ElementKind kind, params ImmutableArray<int> inputs) => editor.Add(new Element(tree.TopEvent, kind, inputs));

    private int AddEvent(TreeEditor editor, Distribution distribution) => editor.Add(Element.Event(tree.TopEvent, distribution));

    private (double Value, double Error) Probability(FaultTree outcome, Element subject)
    {
        var (_, min, max, error) = ReliabilityAnalysis.Analyze(outcome, new ReliabilityRequest { Times = [time] }, budget).Unreliability[0];
        return max - min <= (2 * error) + (Agreement * max) ? (max, error) : throw new RefusalException(
            $"dependencies race in the module \"{tree.TopEvent}\", so the probabilities that involve \"{subject.Name}\" have no single value",
            subject.Span);
    }
}
