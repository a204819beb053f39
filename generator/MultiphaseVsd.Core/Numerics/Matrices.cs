using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MultiphaseVsd.Core.Numerics;

/// <summary>The way to MathNet's matrices.</summary>
internal static class Matrices
{
    // A native provider would round differently from machine to machine, and a compiler is no place to start threads.
    static Matrices()
    {
        Control.UseManaged();
        Control.UseSingleThread();
    }

    public static Matrix<double> Create(int rows, int columns, Func<int, int, double> entry) =>
        Matrix<double>.Build.Dense(rows, columns, entry);

    public static Matrix<double> Identity(int size) => Create(size, size, (row, column) => row == column ? 1 : 0);

    public static Matrix<double> ToMathNet(this Real[][] rows) =>
        Create(rows.Length, rows[0].Length, (row, column) => rows[row][column].High);

    public static Real[][] Tabulate(int rows, int columns, Func<int, int, Real> entry) =>
        [.. Enumerable.Range(0, rows).Select(row => Enumerable.Range(0, columns).Select(column => entry(row, column)).ToArray())];

    /// <summary>The product in full precision.</summary>
    public static Real[][] Times(this Real[][] left, Real[][] right) => Tabulate(left.Length, right[0].Length, (row, column) =>
    {
        var sum = Real.Zero;
        for (var inner = 0; inner < right.Length; inner++)
        {
            sum += left[row][inner] * right[inner][column];
        }

        return sum;
    });

    /// <summary>Sets to zero the entries that are nothing but the rounding noise of <see cref="Real"/>.</summary>
    public static Real[][] WithoutNoise(this Real[][] rows)
    {
        var noise = 1e-24 * rows.Max(row => row.Max(entry => entry.Magnitude));
        return Tabulate(
            rows.Length, rows[0].Length, (row, column) => rows[row][column].Magnitude > noise ? rows[row][column] : Real.Zero);
    }
}
