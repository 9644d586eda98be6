namespace GalileoTools.Storm;

/// <summary>Numbers of up to 64 bits at any place in a row of words, the most significant bit first.</summary>
internal static class Bits
{
    public const int Word = 64;

    public static int WordsFor(int bits) => (bits + Word - 1) / Word;

    public static bool IsSet(ReadOnlySpan<ulong> words, int bit) => (long)(words[bit >> 6] << bit) < 0;

    public static void Set(Span<ulong> words, int bit) => words[bit >> 6] |= 1UL << ~bit;

    public static void Clear(Span<ulong> words, int bit) => words[bit >> 6] &= ~(1UL << ~bit);

    public static ulong Read(ReadOnlySpan<ulong> words, int start, int length)
    {
        var offset = start % Word;
        var value = words[start / Word] << offset;
        if (offset + length > Word)
        {
            value |= words[(start / Word) + 1] >> (Word - offset);
        }

        return value >> (Word - length);
    }

    public static void Write(Span<ulong> words, int start, int length, ulong value)
    {
        var offset = start % Word;
        var change = (Read(words, start, length) ^ value) << (Word - length);
        words[start / Word] ^= change >> offset;
        if (offset + length > Word)
        {
            words[(start / Word) + 1] ^= change << (Word - offset);
        }
    }

    /// <summary>Exchanges two stretches if the first is the smaller, and says whether it did.</summary>
    public static bool PutLargerFirst(Span<ulong> words, int first, int second, int length)
    {
        var isExchanging = false;
        for (var done = 0; done < length; done += Word)
        {
            var part = Math.Min(Word, length - done);
            var (one, other) = (Read(words, first + done, part), Read(words, second + done, part));
            if (!isExchanging && one > other)
            {
                return false;
            }

            if (one != other)
            {
                isExchanging = true;
                Write(words, first + done, part, other);
                Write(words, second + done, part, one);
            }
        }

        return isExchanging;
    }
}
