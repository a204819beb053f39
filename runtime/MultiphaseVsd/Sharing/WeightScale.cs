using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace MultiphaseVsd.CompilerServices;

/// <summary>Checks weights, and scales them so that no sum of them overflows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct WeightScale
{
    private double largest;
    private bool isWrong;

    /// <summary>The factor that brings the largest weight to about 1; NaN if one is negative or not finite.</summary>
    public readonly double Factor
    {
        [MethodImpl(Jit.Inline)]
        get => isWrong || largest > double.MaxValue ? double.NaN : AboutReciprocal(largest);
    }

    /// <summary>Takes in one weight.</summary>
    [MethodImpl(Jit.Inline)]
    public void Add(double weight)
    {
        isWrong |= !(weight >= 0);
        if (weight > largest)
        {
            largest = weight;
        }
    }

    /// <summary>A power of two that is near 1 / value, and finite. It is quicker than a division, and exact.</summary>
    [MethodImpl(Jit.Inline)]
    internal static double AboutReciprocal(double value)
    {
        const long Exponent = 0x7FF0_0000_0000_0000, LargestPower = 0x7FE0_0000_0000_0000, SmallestPower = 0x0010_0000_0000_0000;
        var bits = LargestPower - (BitConverter.DoubleToInt64Bits(value) & Exponent);
        return BitConverter.Int64BitsToDouble(Math.Max(bits, SmallestPower));
    }
}
