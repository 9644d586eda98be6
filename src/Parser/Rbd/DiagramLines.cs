namespace GalileoTools.Parser;

/// <summary>A line of a block diagram: its indentation from <c>Start</c>, and its words from <c>First</c> to just before <c>End</c>.</summary>
internal readonly record struct DiagramLine(string Source, int Number, int Start, int First, int End)
{
    public ReadOnlySpan<char> Indentation => Source.AsSpan(Start..First);

    public ReadOnlySpan<char> Words => Source.AsSpan(First..End);

    public SourceSpan Span => SpanOf(0, End - First);

    public SourceSpan SpanOf(int offset, int length) => new(Number, First - Start + offset + 1, length);

    /// <summary>Indentation is compared letter by letter, so that nothing depends on the width of a tab.</summary>
    public bool IsBelow(DiagramLine other) => Indentation.Length > other.Indentation.Length && Indentation.StartsWith(other.Indentation);
}

/// <summary>Goes through the lines that are neither empty nor comments, and always knows the next.</summary>
internal sealed class DiagramLines
{
    private readonly string _text;
    private int _position;
    private int _number;

    public DiagramLines(string text)
    {
        _text = text;
        Next = Find();
    }

    public DiagramLine? Next { get; private set; }

    /// <summary>Where a comment opens that has not been closed.</summary>
    public SourceSpan? OpenComment { get; private set; }

    public DiagramLine? Take()
    {
        var line = Next;
        Next = Find();
        return line;
    }

    private DiagramLine? Find()
    {
        while (_position < _text.Length)
        {
            var start = _position;
            var raw = _text.AsSpan(start);
            raw = raw.IndexOf('\n') is var end and >= 0 ? raw[..end] : raw;
            _position += raw.Length + 1;
            _number++;
            var words = PastComments(raw.TrimEnd());
            if (words is not ([] or ['#', ..] or ['/', '/', ..]))
            {
                var last = start + raw.TrimEnd().Length;
                return new DiagramLine(_text, _number, start, last - words.Length, last);
            }
        }

        return null;
    }

    /// <summary>What is left of a line after its blanks, and after the comments in <c>/* */</c> with which it begins.</summary>
    private ReadOnlySpan<char> PastComments(ReadOnlySpan<char> line)
    {
        var rest = line.TrimStart();
        while (OpenComment is not null || rest.StartsWith("/*"))
        {
            if (OpenComment is null)
            {
                OpenComment = new SourceSpan(_number, line.Length - rest.Length + 1, 2);
                rest = rest[2..];
            }

            var closer = rest.IndexOf("*/");
            if (closer < 0)
            {
                return [];
            }

            OpenComment = null;
            rest = rest[(closer + 2)..].TrimStart();
        }

        return rest;
    }
}
