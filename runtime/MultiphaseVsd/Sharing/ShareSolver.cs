using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// Finds the currents with the least Σ i²/w for a given α and β: M·Aᵀ·(A·M·Aᵀ)⁻¹, where M·x = w·(x − its group's weighted mean).
/// Each phase is given by its weight, and by its healthy currents for α = 1 and β = 1 less those means.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ShareSolver
{
    /// <summary>Of a 2 × 2 matrix, the determinant over the squared trace is about one over the condition number.</summary>
    private const double SmallestDeterminant = 1e-4;

    private readonly int phases;
    private readonly double healthy;

    // A·M·Aᵀ, and then its inverse.
    private double aa, ab, bb;
    private double peak, loss;

    /// <summary>Takes the number of phases, and the squared amplitude of each for a healthy α-β of length 1.</summary>
    [MethodImpl(Jit.Inline)]
    public ShareSolver(int phases, double healthy) => (this.phases, this.healthy) = (phases, healthy);

    /// <summary>The healthy amplitude over the largest one, once all phases are solved. Root and division overlap.</summary>
    public readonly double Derating
    {
        [MethodImpl(Jit.Inline)]
        get => Math.Sqrt(healthy * peak) * (1 / peak);
    }

    /// <summary>The sum of the squared amplitudes over its healthy value, once all phases are solved.</summary>
    public readonly double LossFactor
    {
        [MethodImpl(Jit.Inline)]
        get => loss / (phases * healthy);
    }

    /// <summary>Takes in one phase.</summary>
    [MethodImpl(Jit.Inline)]
    public void Add(double weight, double alpha, double beta)
    {
        aa = Scalar.MultiplyAdd(weight * alpha, alpha, aa);
        ab = Scalar.MultiplyAdd(weight * alpha, beta, ab);
        bb = Scalar.MultiplyAdd(weight * beta, beta, bb);
    }

    /// <summary>Call it once all phases are in. It is false if they can make no rotating field, or a weight was NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryInvert()
    {
        // With a trace near 1, the determinant neither overflows nor vanishes.
        var scale = WeightScale.AboutReciprocal(aa + bb);
        double a = aa * scale, b = bb * scale, mixed = ab * scale;
        var determinant = (a * b) - (mixed * mixed);
        var gain = 0.5 * phases * healthy * scale / determinant;
        (aa, ab, bb) = (gain * b, -gain * mixed, gain * a);
        return determinant > SmallestDeterminant * (a + b) * (a + b) && gain <= double.MaxValue;
    }

    /// <summary>Gives one phase's currents for α = 1 and for β = 1.</summary>
    [MethodImpl(Jit.Inline)]
    public void Solve(double weight, double alpha, double beta, out double forAlpha, out double forBeta)
    {
        forAlpha = Scalar.MultiplyAdd(aa, weight * alpha, ab * (weight * beta));
        forBeta = Scalar.MultiplyAdd(ab, weight * alpha, bb * (weight * beta));
        var squared = Scalar.MultiplyAdd(forAlpha, forAlpha, forBeta * forBeta);
        loss += squared;
        if (squared > peak)
        {
            peak = squared;
        }
    }
}
