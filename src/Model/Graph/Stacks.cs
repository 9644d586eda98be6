using System.Runtime.CompilerServices;

namespace GalileoTools.Model;

internal static class Stacks
{
    public static void PushAll<T>(this Stack<T> stack, IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            stack.Push(item);
        }
    }

    [OverloadResolutionPriority(1)]
    public static void PushAll<T>(this Stack<T> stack, ReadOnlySpan<T> items)
    {
        foreach (var item in items)
        {
            stack.Push(item);
        }
    }
}
