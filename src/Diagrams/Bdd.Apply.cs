using System.Runtime.CompilerServices;

namespace GalileoTools.Diagrams;

// Shannon expansion on an explicit stack. Conjunction is nearly all the work, so it has a loop of its own.
internal sealed partial class Bdd
{
    private const int Pending = -1;

    private Call[] _calls = new Call[8];

    public int And(int f, int g)
    {
        for (var depth = 0; ;)
        {
            (f, g) = (Math.Min(f, g), Math.Max(f, g));
            int result;
            if (f <= True || (f ^ g) <= 1)
            {
                result = f == True || f == g ? g : False;
            }
            else if (!_computed.TryFind(f, g, False, out result))
            {
                ref var call = ref Push(depth++);
                (call.F, call.G, call.Low) = (f, g, Pending);
                var variable = call.Variable = Math.Min(VariableOf(f), VariableOf(g));
                (f, call.HighF) = Branches(f, variable);
                (g, call.HighG) = Branches(g, variable);
                continue;
            }

            for (; depth > 0 && _calls[depth - 1].Low != Pending; depth--)
            {
                ref var call = ref _calls[depth - 1];
                result = Decide(call.Variable, call.Low, result);
                _computed.Store(call.F, call.G, False, result);
            }

            if (depth == 0)
            {
                return result;
            }

            ref var caller = ref _calls[depth - 1];
            (caller.Low, f, g) = (result, caller.HighF, caller.HighG);
        }
    }

    /// <summary>If <paramref name="f"/> then <paramref name="g"/> else <paramref name="h"/>.</summary>
    public int Ite(int f, int g, int h)
    {
        for (var depth = 0; ;)
        {
            (f, g, h) = (f & 1) == 0 ? (f, g, h) : (Not(f), h, g);
            g = (f ^ g) <= 1 ? True ^ f ^ g : g;
            h = (f ^ h) <= 1 ? False ^ f ^ h : h;
            var complement = h & 1;
            (g, h) = (g ^ complement, h ^ complement);
            int result;
            if (f == False || g == h || (g == True && h == False))
            {
                result = f == False || g == h ? h : f;
            }
            else if (!_computed.TryFind(f, g, h, out result))
            {
                ref var call = ref Push(depth++);
                (call.F, call.G, call.H, call.Complement, call.Low) = (f, g, h, complement, Pending);
                var variable = call.Variable = Math.Min(VariableOf(f), Math.Min(VariableOf(g), VariableOf(h)));
                (f, call.HighF) = Branches(f, variable);
                (g, call.HighG) = Branches(g, variable);
                (h, call.HighH) = Branches(h, variable);
                continue;
            }

            for (result ^= complement; depth > 0 && _calls[depth - 1].Low != Pending; depth--)
            {
                ref var call = ref _calls[depth - 1];
                result = Decide(call.Variable, call.Low, result);
                _computed.Store(call.F, call.G, call.H, result);
                result ^= call.Complement;
            }

            if (depth == 0)
            {
                return result;
            }

            ref var caller = ref _calls[depth - 1];
            (caller.Low, f, g, h) = (result, caller.HighF, caller.HighG, caller.HighH);
        }
    }

    /// <summary>The function with a variable false and true, where it depends on no earlier variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Low, int High) Branches(int f, int variable) => _nodes[f].Branches(f, variable);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Call Push(int depth)
    {
        if (depth == _calls.Length)
        {
            Array.Resize(ref _calls, 2 * depth);
        }

        return ref _calls[depth];
    }

    /// <summary>An expansion under way: its operands, their high branches, and the low result once that is known.</summary>
    private struct Call
    {
        public int F, G, H, HighF, HighG, HighH, Variable, Low, Complement;
    }
}
