namespace GalileoTools.Transforms;

/// <summary>The questions about one node of which side conditions are made. None of them walks the graph.</summary>
internal static class Questions
{
    /// <summary>A shared gate with more inputs than this is not searched from each of its parents, which would take quadratic time.</summary>
    public const int Narrow = 64;

    extension(Node node)
    {
        public bool IsEvent => node.Kind is ElementKind.BasicEvent;

        /// <summary>A gate that puts its inputs into its own spare module: any but a spare gate.</summary>
        public bool Joins => node.Kind.IsGate() && node.Kind is not ElementKind.Spare;

        /// <summary>Its time to failure is part of the result.</summary>
        public bool IsObserved => node.Is(Traits.Top | Traits.Kept);

        public bool IsShared => node.UseCount > 1;

        /// <summary>Listed once and of no other interest, so that it goes when its user lets go of it.</summary>
        public bool IsPrivate => node.UseCount == 1 && !node.IsObserved && (node.IsEvent || !node.Is(Traits.Anchor));

        /// <summary>Nothing but OR gates looks at it, though a dependency may fail it.</summary>
        public bool HasOnlyOrsAbove => node.UseCount == node.OrUses + node.Forcings;

        public bool IsCheapToSearch => node.UseCount == 1 || node.Inputs.Length <= Narrow;

        /// <summary>Cutting the edge to it moves nothing that matters into or out of a spare module.</summary>
        public bool CanBeDropped => !node.Is(Traits.Tethered);

        /// <summary>No spare module depends on the edges at the node itself, as long as its inputs stay connected.</summary>
        public bool CanBeBypassed => !node.Is(Traits.Anchor);

        /// <summary>NEVER: an event that does not fail by itself, and that no dependency can fail.</summary>
        public bool IsNever => node.IsEvent && node.Forcings == 0 && node.Element.Distribution.NeverFails;

        /// <summary>ALWAYS: an event that fails in some step at time 0, with no restriction to forbid it.</summary>
        public bool IsCertain => node.IsEvent && node.Element.IsCertain && Provided(!node.IsRestricted);

        public bool OrderMatters => node.Is(Traits.OrderMatters);

        public bool IsRestricted => node.Is(Traits.Restricted);

        /// <summary>Something may tell in which step of an instant it fails, or put its failure off.</summary>
        public bool TimingMatters => node.Is(Traits.OrderMatters | Traits.Restricted);

        /// <summary>A dependency that always fires.</summary>
        public bool IsFdep => node.Element.Probability.IsOne;

        public bool FailsAfterStart => !node.Is(Traits.MayFailAtStart);

        /// <summary>Storm is erratic about priority gates below a spare gate or a restriction, so their shape is best left as it is.</summary>
        public bool IsDelicate => node.Is(Traits.BelowSpare | Traits.Restricted);

        /// <summary>Has more attached to it than one gate, which hides it from Storm's search for identical siblings.</summary>
        public bool IsTied => node.IsShared || node.Element.HasPhases();

        /// <summary>A spare gate that shares no input with another.</summary>
        public bool HasNoRival => node.Inputs.All(input => input.Claims == 1);

        /// <summary>A spare gate that acts on more than its parents: it competes for an input, or wakes what is seen elsewhere.</summary>
        public bool HasSideEffects => node.Kind is ElementKind.Spare && node.Inputs.Any(input => input.Claims > 1 || input.Zone.IsWatched);

        /// <summary>A spare gate connects nothing. This says that any other element in its place would connect no two zones either.</summary>
        public bool HasParentsInItsZoneOnly => node.Kind is not ElementKind.Spare || node.JoiningParents.All(parent => parent.Zone == node.Zone);

        /// <summary>How many failed inputs fail an AND, OR or voting gate; 0 for any other node.</summary>
        public int Quorum => node.Kind switch
        {
            ElementKind.Or => 1,
            ElementKind.And or ElementKind.Inhibit => node.Inputs.Length,
            ElementKind.Vote => node.Element.Threshold,
            _ => 0,
        };

        /// <summary>The inputs that have failed whenever the node has.</summary>
        public ArraySegment<Node> NecessaryInputs => node.Kind switch
        {
            ElementKind.And or ElementKind.Pand or ElementKind.Simult => node.Inputs,
            ElementKind.Por or ElementKind.Before or ElementKind.Spare => new ArraySegment<Node>(node.Inputs, 0, 1),
            _ => ArraySegment<Node>.Empty,
        };

        /// <summary>Whether this many inputs or more are shared. Most patterns need that, so it reads no more nodes than it must.</summary>
        public bool HasSharedInputs(int count)
        {
            for (var place = 0; place < node.Inputs.Length && count > 0; place++)
            {
                count -= node.Inputs[place].IsShared ? 1 : 0;
            }

            return count == 0;
        }

        public bool HasInput(Predicate<Node> match) => Array.Exists(node.Inputs, match);

        /// <summary>Whether a dependency with only these dependents left allows the same best and worst case.</summary>
        /// <remarks>Only a PDEP with several dependents shows its coin before any of them fails, and a race may turn on that.</remarks>
        public bool CanShrinkTo(IReadOnlyList<Node> dependents) => node.IsFdep || dependents is not [{ TimingMatters: true }];
    }

    extension(Element element)
    {
        public bool IsCertain => element.Distribution is Distribution.Probability { Chance.IsOne: true };

        /// <summary>Whether it makes a difference when the element becomes active.</summary>
        public bool IsSensitive => element.Kind is ElementKind.Spare
            || (element.IsBasicEvent && !element.Dormancy.IsOne && element.Distribution is not (Distribution.Probability or { NeverFails: true }));
    }
}
