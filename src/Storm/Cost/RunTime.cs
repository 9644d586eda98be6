namespace GalileoTools.Storm;

/// <summary>The seconds that Storm takes on a tree, as fitted to its runs. docs/states.md describes the fit.</summary>
/// <param name="Events">The basic events in the file. For each, Storm compiles several regular expressions.</param>
/// <param name="Elements">All elements. The search for twins takes their square, and every move copies them.</param>
/// <param name="Space">What Storm builds.</param>
internal readonly record struct RunTime(double Events, double Elements, Space Space)
{
    public const double PerEvent = 1.3e-3;

    private const double PerPairOfElements = 4e-8;
    private const double PerState = 9e-6;
    private const double PerMove = 6e-7;
    private const double PerMoveAndElement = 8e-9;

    // Not fitted. These prefer a CTMC, which Storm solves in more ways and more exactly, to a Markov automaton of about its cost.
    private const double ForChoices = 0.02;
    private const double ChoicesFactor = 1.5;

    /// <summary>Before the first state. The start of the process is left out, since it is the same for every tree.</summary>
    public double Reading => (PerEvent * Events) + (PerPairOfElements * Elements * Elements);

    public double Solving => Space.HasChoices ? ForChoices + (ChoicesFactor * Exploring) : Exploring;

    private double Exploring => (PerState * Space.States) + ((PerMove + (PerMoveAndElement * Elements)) * Space.Moves);

    public static RunTime Of(FaultTree tree, Space space) => new(tree.Elements.Count(element => element.IsBasicEvent), Loader.Size(tree), space);
}
