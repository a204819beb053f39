using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Faults;

/// <summary>
/// The z of least Σ w·|z|² with C·z = d. It comes from W^(−1/2)·Cᵀ = Q·R, because the weights span nine decades and normal
/// equations would square that.
/// </summary>
internal sealed class WeightedSolution
{
    private readonly double[] scales;
    private readonly QR<double> factors;
    private readonly Matrix<double> coordinates;

    public WeightedSolution(Matrix<double> transposed, Matrix<double> target, IReadOnlyList<double> weights)
    {
        scales = [.. weights.Select(weight => 1 / Math.Sqrt(weight))];
        factors = ScaleRows(transposed).QR(QRMethod.Thin);
        coordinates = factors.R.Transpose().Solve(target);
        Currents = ScaleRows(factors.Q * coordinates);
        SquaredAmplitudes = [.. Currents.EnumerateRows().Select(row => row * row)];
    }

    public Matrix<double> Currents { get; }

    /// <summary>Also the gradient, by the weights, of the least weighted sum.</summary>
    public double[] SquaredAmplitudes { get; }

    /// <summary>The λ with W·z = Cᵀλ.</summary>
    public Matrix<double> Multipliers() => factors.R.Solve(coordinates);

    /// <summary>
    /// Minus the Hessian, by the weights, of the least weighted sum: 2⟨z_p, z_q⟩·[W^(−1/2)·(I − QQᵀ)·W^(−1/2)]_pq.
    /// </summary>
    public Matrix<double> Curvature()
    {
        var projector = factors.Q.TransposeAndMultiply(factors.Q);
        var scaled = ScaleRows(Currents);
        var products = scaled.TransposeAndMultiply(scaled);
        return Matrices.Create(
            scales.Length, scales.Length, (p, q) => 2 * products.At(p, q) * ((p == q ? 1 : 0) - projector.At(p, q)));
    }

    private Matrix<double> ScaleRows(Matrix<double> matrix) => matrix.MapIndexed((row, _, entry) => entry * scales[row]);
}
