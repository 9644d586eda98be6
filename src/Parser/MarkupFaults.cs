namespace GalileoTools.Parser;

/// <summary>Collects the faults of single definitions, and gives up on a file that is full of them.</summary>
internal sealed class MarkupFaults(TreeDraft draft)
{
    private const int MostFaults = 1000;

    // Every event that uses a faulty parameter meets the same fault.
    private readonly HashSet<Diagnostic> _reported = [];
    private int _count;

    /// <summary>Fills a draft and finishes it, unless a fault ends the reading of the file.</summary>
    public static ReadResult Read(string text, ReadOptions options, Action<TreeDraft> fill)
    {
        var draft = new TreeDraft(options);
        try
        {
            fill(draft);
            return draft.Finish(text);
        }
        catch (MarkupFault fault)
        {
            draft.Diagnostics.Add(fault.Diagnostic);
            return new ReadResult(null, draft.Diagnostics.Sorted(), text);
        }
    }

    /// <summary>Runs the reading of one definition, and says whether it got through.</summary>
    public bool Attempt<T>(T definition, Action<T> read)
    {
        try
        {
            read(definition);
            return true;
        }
        catch (MarkupFault fault) when (_count < MostFaults)
        {
            if (_reported.Add(fault.Diagnostic))
            {
                draft.Diagnostics.Add(fault.Diagnostic);
            }

            return ++_count < MostFaults
                ? false
                : throw new MarkupFault(Codes.Unlisted, $"reading stops after {MostFaults} errors", fault.Diagnostic.Span);
        }
    }
}
