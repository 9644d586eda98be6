namespace GalileoTools.Diagrams;

/// <summary>Arrays for reuse by one thread.</summary>
/// <remarks>The runtime's own pool clears each new array, and touching fresh memory is a large part of the cost of a diagram.</remarks>
internal sealed class BufferPool<T>
    where T : unmanaged
{
    private readonly Stack<T[]>?[] _free = new Stack<T[]>?[32];

    /// <summary>An array of at least that length, with arbitrary contents.</summary>
    public T[] Rent(int length)
    {
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)length);
        return _free[int.Log2(size)] is { Count: > 0 } free ? free.Pop() : GC.AllocateUninitializedArray<T>(size);
    }

    public void Return(T[] array) => (_free[int.Log2(array.Length)] ??= new()).Push(array);
}
