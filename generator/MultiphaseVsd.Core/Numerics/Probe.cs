namespace MultiphaseVsd.Core.Numerics;

/// <summary>
/// Inputs with no pattern that a matrix could cancel. <see cref="Random"/> does not promise the same ones everywhere.
/// </summary>
internal static class Probe
{
    /// <summary>A number from 1 up to 2.</summary>
    public static double At(int index) => BitConverter.Int64BitsToDouble((long)(Bits(index) >> 12) | (1023L << 52));

    /// <summary>The SplitMix64 hash.</summary>
    public static ulong Bits(int index)
    {
        var bits = (ulong)(index + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
