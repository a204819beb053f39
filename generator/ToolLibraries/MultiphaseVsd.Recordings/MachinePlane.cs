using System.Numerics;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings;

/// <summary>The α + iβ of the whole machine, whatever its planes are. It turns forward from A to B.</summary>
internal static class MachinePlane
{
    /// <summary>The weight of each phase or sensor, scaled so that a balanced set of amplitude 1 has about that length.</summary>
    public static Complex[] Weights(Transform transform, Shape frame)
    {
        var winding = transform.Winding;
        Real Entry(int axis, int column) => transform.IsGiven
            ? transform.Matrices.Forward[axis][column]
            : new Row(axis == 0 ? RowKind.Cosine : RowKind.Sine, 1).Wave(winding, column);
        var rows = Matrices.Tabulate(2, winding.Phases, Entry);
        var size = rows[0].Zip(rows[1], (alpha, beta) => double.Hypot(alpha.High, beta.High)).Sum() / 2;
        if (frame == Shape.Sensors)
        {
            rows = rows.Times(Completion.Matrix(winding, frame));
        }

        return [.. rows[0].Zip(rows[1], (alpha, beta) => new Complex(alpha.High, beta.High) / size)];
    }

    public static Complex Of(Complex[] weights, ReadOnlySpan<double> channels)
    {
        var sum = Complex.Zero;
        for (var channel = 0; channel < weights.Length; channel++)
        {
            sum += weights[channel] * channels[channel];
        }

        return sum;
    }
}
