using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// The weighted mean of the phases that share a neutral. It is measured from the heaviest phase, whose own small distance from
/// the mean would otherwise be lost in rounding. Equal values are so exactly on their mean.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct WeightedMean
{
    /// <summary>The smallest normal double. Its reciprocal is still finite.</summary>
    private const double SmallestDivisor = 2.2250738585072014e-308;

    private double heaviest, origin, total, moment;

    /// <summary>Takes in one phase.</summary>
    [MethodImpl(Jit.Inline)]
    public void Add(double weight, double value)
    {
        if (weight > heaviest)
        {
            moment = Scalar.MultiplyAdd(total, origin - value, moment);
            (heaviest, origin) = (weight, value);
        }
        else
        {
            moment = Scalar.MultiplyAdd(weight, value - origin, moment);
        }

        total += weight;
    }

    /// <summary>A value less the mean. The division need not wait for the values, and allows weights that are all 0.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly double Distance(double value) =>
        Scalar.MultiplyAdd(moment, -1 / (total + SmallestDivisor), value - origin);
}
