namespace GalileoTools.Transforms;

/// <summary>What the rules share that fuse several priority gates below one AND or OR.</summary>
internal static class PriorityInputs
{
    /// <summary>The priority gates among the inputs that may be rebuilt.</summary>
    public static Node[] Of(Node gate) => gate.HasInput(input => input.Kind.IsPriorityGate()) && Provided(!gate.IsDelicate)
        ? Array.FindAll(gate.Inputs, input => input.Kind.IsPriorityGate() && Provided(input.IsPrivate))
        : [];
}
