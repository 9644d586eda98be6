namespace GalileoTools.Parser;

/// <summary>What has a clear meaning but is often a slip. Only <c>check</c> reports it.</summary>
internal static class Lints
{
    public static ImmutableArray<Diagnostic> Find(FaultTree tree)
    {
        var found = new DiagnosticList();
        var blocks = new Blocks(tree);
        var lastUser = new int[tree.Count];
        for (var index = 0; index < tree.Count; index++)
        {
            var element = tree[index];
            if (!blocks.IsConnectedToTop(index) && tree.Users[index].Count == 0)
            {
                found.Warn(Codes.Unconnected, $"nothing connects {element.Title()} to the top event, so it has no effect", element.Span);
            }

            foreach (var input in element.Kind is ElementKind.Vote or ElementKind.Xor ? element.Inputs : [])
            {
                if (lastUser[input] == index + 1)
                {
                    var message = $"gate \"{element.Name}\" lists \"{tree[input].Name}\" more than once, and each listing counts";
                    found.Warn(Codes.RepeatedInput, message, element.Span);
                    break;
                }

                lastUser[input] = index + 1;
            }
        }

        return found.Sorted();
    }
}
