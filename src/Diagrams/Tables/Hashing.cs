namespace GalileoTools.Diagrams;

internal static class Hashing
{
    /// <summary>Multiplicative hashing: far cheaper than <see cref="HashCode"/>, and the same on every run.</summary>
    public static uint Of(int first, int second, int third) =>
        (uint)((((uint)first * 0x9E3779B97F4A7C15) + ((uint)second * 0xC2B2AE3D27D4EB4F) + ((uint)third * 0xD6E8FEB86659FD93)) >> 32);
}
