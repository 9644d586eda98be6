namespace GalileoTools.Parser;

/// <summary>Says where a standby block may be less dormant than its author thinks.</summary>
internal static class StandbyRemarks
{
    public static ReadResult AddTo(ReadResult result, IEnumerable<DraftBlock> standbyBlocks)
    {
        var diagnostics = new DiagnosticList();
        foreach (var diagnostic in result.Diagnostics)
        {
            diagnostics.Add(diagnostic.Code != Codes.NoDormancy ? diagnostic : diagnostic with { Hint = "write dorm=0 for a cold spare" });
        }

        if (result.Tree is { } tree)
        {
            bool[]? holdsSleeper = null;
            foreach (var block in standbyBlocks)
            {
                var awake = tree[tree.IndexOf(block.Name)].Inputs.Skip(1).Where(tree.SpareModules.IsInTopModule);
                foreach (var spare in awake.Where(spare => (holdsSleeper ??= HoldsSleeper(tree))[spare]))
                {
                    var message = $"\"{tree[spare].Name}\" is never dormant in {block.Title}, since it or a part of it is also in use elsewhere";
                    diagnostics.Warn(Codes.DiagramReading, message, block.Span, "so dorm has no effect in it");
                }
            }
        }

        return new ReadResult(result.Tree, diagnostics.Sorted(), result.Text);
    }

    /// <summary>Marks each event that would age at another speed while dormant, and all that is above one.</summary>
    private static bool[] HoldsSleeper(FaultTree tree) => Reachable.From(
        tree, Enumerable.Range(0, tree.Count).Where(index => tree[index].Ages() && !tree[index].Dormancy.IsOne), index => tree.Users[index]);
}
