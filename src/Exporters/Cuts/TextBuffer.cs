using System.Runtime.CompilerServices;

namespace GalileoTools.Exporters;

/// <summary>Gathers many short strings into few writes, which halves the time to list millions of cuts.</summary>
internal sealed class TextBuffer(TextWriter output) : IDisposable
{
    private readonly char[] _buffer = new char[1 << 13];
    private int _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<char> text)
    {
        if (text.TryCopyTo(_buffer.AsSpan(_length)))
        {
            _length += text.Length;
            return;
        }

        Dispose();
        output.Write(text);
    }

    /// <summary>Writes what has been gathered.</summary>
    public void Dispose()
    {
        output.Write(_buffer, 0, _length);
        _length = 0;
    }
}
