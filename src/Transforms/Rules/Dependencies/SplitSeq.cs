namespace GalileoTools.Transforms;

/// <summary>SEQ(a, b, c) → SEQ(a, b), SEQ(b, c).</summary>
/// <remarks>A SEQ compares only neighbours. Storm gets pairs right more often, and a repeated or idle pair can go by itself.</remarks>
internal sealed class SplitSeq : IRule
{
    public string Name => "split-seq";

    public string Summary => "A long SEQ becomes SEQs of neighbouring pairs.";

    public bool OnlyTidies => true;

    public Ingredients Needs => Ingredients.Restriction;

    public bool TryApply(WorkingGraph graph, Node sequence)
    {
        if (sequence is not { Kind: ElementKind.Seq, Inputs: [_, _, _, ..] inputs })
        {
            return false;
        }

        for (var place = 1; place + 1 < inputs.Length; place++)
        {
            graph.AddGate(sequence, $"step{place + 1}", ElementKind.Seq, inputs[place..(place + 2)]);
        }

        graph.SetInputs(sequence, inputs[..2]);
        return true;
    }
}
