namespace GalileoTools.Storm;

/// <summary>The size of what Storm builds for a module while it works. The numbers are estimates, and may be far beyond what it could.</summary>
/// <param name="States">The states in which the module has not failed.</param>
/// <param name="Moves">The ways out of them all.</param>
/// <param name="HasChoices">Whether Storm tries dependencies in several orders.</param>
internal readonly record struct Space(double States, double Moves, bool HasChoices = false)
{
    /// <summary>Sizes stop growing here, so that their products stay finite.</summary>
    private const double Most = 1e100;

    /// <summary>Of something that no longer moves.</summary>
    public static Space Still { get; } = new(1, 0);

    public double MovesPerState => Moves / States;

    /// <summary>Of two modules side by side.</summary>
    public Space Times(Space other) => new(
        Math.Min(Most, States * other.States), Math.Min(Most, (Moves * other.States) + (States * other.Moves)), HasChoices || other.HasChoices);

    public Space Plus(Space other) => new(States + other.States, Moves + other.Moves, HasChoices || other.HasChoices);

    /// <summary>Of that many identical modules, of which Storm meets each arrangement only once.</summary>
    public Space Folded(int copies)
    {
        var states = 1.0;
        for (var count = 1; count <= copies && states < Most; count++)
        {
            states = Math.Min(Most, states * (States + count - 1) / count);
        }

        return new Space(states, states * copies * MovesPerState, HasChoices);
    }

    /// <summary>Of a gate over independent modules that fails with the given number of them.</summary>
    /// <param name="failing">That number.</param>
    /// <param name="inputs">Each kind of module, and how many copies of it the gate has.</param>
    public static Space OfGate(int failing, IEnumerable<(Space Each, int Copies)> inputs)
    {
        // byFailed[j]: the states in which j of the inputs so far have failed.
        List<Space> byFailed = [Still];
        foreach (var (each, copies) in inputs)
        {
            var next = new Space[Math.Min(failing, byFailed.Count + copies)];
            for (var failed = 0; failed <= Math.Min(copies, next.Length - 1); failed++)
            {
                var working = each.Folded(copies - failed);
                for (var before = 0; before < byFailed.Count && before + failed < next.Length; before++)
                {
                    next[before + failed] = next[before + failed].Plus(byFailed[before].Times(working));
                }
            }

            byFailed = [.. next];
        }

        return byFailed.Aggregate((sum, space) => sum.Plus(space));
    }
}
