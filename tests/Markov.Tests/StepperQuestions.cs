namespace GalileoTools.Markov;

/// <summary>What a chain built by brute force must know of a stepper's events, beyond what searches over failure orders ask.</summary>
internal static class StepperQuestions
{
    extension(Stepper stepper)
    {
        /// <summary>The rate of the event's present phase, or null for a Weibull or log-normal event.</summary>
        public Quantity? Rate(TreeState state, int basicEvent)
        {
            var part = stepper.Mechanism.Parts[stepper.Mechanism.PartOf(basicEvent)];
            return stepper.IsInLastPhase(state, basicEvent) && !stepper.IsActive(state, basicEvent) ? part.DormantRate : part.Weight;
        }

        /// <summary>The state after the event's present phase ends, which in the last phase is its failure.</summary>
        public TreeState? Advance(TreeState state, int basicEvent)
        {
            if (stepper.IsInLastPhase(state, basicEvent) || !stepper.IsUndecided(state, basicEvent))
            {
                return stepper.Fail(state, basicEvent);
            }

            int[] cells = [.. state.Cells];
            cells[stepper.Mechanism.PartOf(basicEvent)] += 1 << Cell.CounterShift;
            return new TreeState(cells);
        }
    }
}
