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
        var elements = tree.Elements.ToBuilder();
        var failure = Probability(elements, tree.Top, tree[tree.Top]).Value;
        return new Chance(failure, failure <= 0.5 ? 1 - failure : Probability(elements, Add(elements, ElementKind.Not, tree.Top), tree[tree.Top]).Value);
    }

    public (Chance Own, Sensitivity Sensitivity) On(int basicEvent)
    {
        budget.Progress?.Report($"conditioning on {tree[basicEvent].Name}");
        var elements = tree.Elements.ToBuilder();
        var seen = Add(elements, ElementKind.BasicEvent);
        Add(elements, ElementKind.Dependency, OwnFailure(elements, basicEvent), seen);
        var (failed, ifFailed, errorIfFailed) = Given(seen);
        var (working, ifWorking, errorIfWorking) = Given(Add(elements, ElementKind.Not, seen));
        var birnbaum = ifFailed.Failure + ifWorking.Failure <= 1 ? ifFailed.Failure - ifWorking.Failure : ifWorking.Survival - ifFailed.Survival;
        return (new Chance(failed, working), new Sensitivity(ifFailed, ifWorking, Math.Abs(birnbaum) <= errorIfFailed + errorIfWorking ? 0 : birnbaum));

        (double Probability, Chance Top, double Error) Given(int condition)
        {
            var failure = Joint(tree.Top);
            var survival = Joint(Add(elements, ElementKind.Not, tree.Top));
            var total = failure.Value + survival.Value;
            var error = ((failure.Error * survival.Value) + (survival.Error * failure.Value)) / total / total;
            return (total, new Chance(failure.Value / total, survival.Value / total), error);

            (double Value, double Error) Joint(int outcome)
            {
                var extended = elements.ToImmutable().ToBuilder();
                extended.Add(new Element($"{tree.TopEvent} given {tree[basicEvent].Name}", ElementKind.And, [outcome, condition]));
                return Probability(extended, extended.Count - 1, tree[basicEvent]);
            }
        }
    }

    /// <summary>The element that fails when this one's own lifetime ends. A dependent is split into that and a part for its triggers.</summary>
    private int OwnFailure(ImmutableArray<Element>.Builder elements, int basicEvent)
    {
        var original = tree[basicEvent];
        var users = tree.Users[basicEvent].Distinct().ToList();
        var dependencies = users.FindAll(user => tree[user].Kind is ElementKind.Dependency && tree[user].Inputs.AsSpan()[1..].Contains(basicEvent));
        if (dependencies.Count == 0)
        {
            return basicEvent;
        }

        // An event in a SEQ waits for an earlier step, but the gate that takes its place may fail in the same one.
        if (original.Distribution is Distribution.Erlang ? tree.SimultaneousDependencies : users.Exists(user => CanTieInSequence(tree[user], basicEvent)))
        {
            throw new RefusalException($"the dependent \"{original.Name}\" has no failure of its own to condition on, since its phases or a SEQ tie it to its triggers", original.Span);
        }

        var (own, forced) = (Add(elements, ElementKind.BasicEvent), Add(elements, ElementKind.BasicEvent));
        elements[own] = original with { Name = elements[own].Name };
        elements[basicEvent] = new Element(original.Name, ElementKind.Or, [own, forced]);
        foreach (var dependency in dependencies)
        {
            var inputs = tree[dependency].Inputs;
            elements[dependency] = tree[dependency] with { Inputs = [inputs[0], .. inputs.Skip(1).Select(input => input == basicEvent ? forced : input)] };
        }

        if (original.Distribution is Distribution.Erlang(var rate, var phases))
        {
            // The triggers too must wait for the last phase.
            var earlier = Add(elements, ElementKind.BasicEvent);
            elements[earlier] =
                elements[earlier] with { Distribution = phases > 2 ? new Distribution.Erlang(rate, phases - 1) : new Distribution.Exponential(rate) };
            elements[own] = elements[own] with { Distribution = new Distribution.Exponential(rate) };
            Add(elements, ElementKind.Seq, earlier, basicEvent);
        }

        return _dormant[basicEvent] && !original.Dormancy.IsOne && original.Distribution is not Distribution.Probability
            ? AwakeOnceForced(elements, own, forced, original)
            : own;
    }

    /// <summary>
    /// A spare that a trigger has failed ages at full speed, since whether it was claimed just before depends on an order that matters to
    /// nothing else.
    /// </summary>
    /// <remarks>An exponential lifetime has no memory, so a new one can start at that moment.</remarks>
    private int AwakeOnceForced(ImmutableArray<Element>.Builder elements, int own, int forced, Element original)
    {
        if (elements[own].Distribution is not Distribution.Exponential)
        {
            throw new RefusalException(
                $"there is no exact method to condition on \"{original.Name}\", which is a dormant dependent and not exponential", original.Span);
        }

        var rest = Add(elements, ElementKind.BasicEvent);
        elements[rest] = elements[rest] with { Distribution = elements[own].Distribution };
        Add(elements, ElementKind.Seq, forced, rest);
        return Add(elements, ElementKind.Or, Add(elements, ElementKind.Por, own, forced), rest);
    }

    private bool CanTieInSequence(Element user, int basicEvent) => user.Kind is ElementKind.Seq && user.Inputs.Skip(1).Contains(basicEvent)
        && (tree.SimultaneousDependencies
        || user.Inputs.Zip(user.Inputs.Skip(1)).Any(pair => pair.Second == basicEvent && Descendants.Of(tree, [pair.First])[basicEvent]));

    private int Add(ImmutableArray<Element>.Builder elements, ElementKind kind, params ImmutableArray<int> inputs)
    {
        elements.Add(new Element(_names.Take(tree.TopEvent), kind, inputs));
        return elements.Count - 1;
    }

    private (double Value, double Error) Probability(ImmutableArray<Element>.Builder elements, int top, Element subject)
    {
        var (_, min, max, error) = ReliabilityAnalysis.Analyze(tree.With(elements.ToImmutable(), top), new ReliabilityRequest { Times = [time] }, budget).Unreliability[0];
        return max - min <= (2 * error) + (Agreement * max)
            ? (max, error)
            : throw new RefusalException($"dependencies race in the module \"{tree.TopEvent}\", so the probabilities that involve \"{subject.Name}\" have no single value", subject.Span);
    }
}
