using System.Numerics;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.Recordings;

/// <summary>Any conversion of one sample in double, by a dense matrix. Beside the text, its cost does not matter.</summary>
internal sealed class FrameChange
{
    private readonly double[][] matrix;
    private readonly (int Row, int Speed)[] turning;
    private readonly Alignment alignment;
    private readonly Conversion conversion;

    public FrameChange(Transform transform, Conversion conversion)
    {
        this.conversion = conversion;
        matrix = [.. Matrix(transform, conversion).Select(row => row.Select(entry => entry.High).ToArray())];
        turning = [.. transform.Frame.Turning];
        alignment = transform.Frame.Alignment;
    }

    public int Outputs => matrix.Length;

    /// <summary>Converts a sample, and may overwrite its source. A NaN in one field spoils all.</summary>
    public void Apply(Span<double> source, double theta, Span<double> target)
    {
        if (conversion.Source == Shape.Dq)
        {
            Turn(source, Rotor(theta));
        }

        for (var row = 0; row < matrix.Length; row++)
        {
            var (entries, sum) = (matrix[row], 0d);
            for (var column = 0; column < entries.Length; column++)
            {
                sum += entries[column] * source[column];
            }

            target[row] = sum;
        }

        if (conversion.Target == Shape.Dq)
        {
            Turn(target, Complex.Conjugate(Rotor(theta)));
        }
    }

    /// <summary>The conversion less its rotation.</summary>
    private static Real[][] Matrix(Transform transform, Conversion conversion)
    {
        var (matrices, n) = (transform.Matrices, transform.Winding.Phases);
        return conversion switch
        {
            (Shape.Sensors, Shape.Abc) => Completion.Matrix(transform.Winding, Shape.Sensors),
            (Shape.Sensors, _) => matrices.Forward.Times(Completion.Matrix(transform.Winding, Shape.Sensors)).WithoutNoise(),
            (Shape.Abc, not Shape.Abc) => matrices.Forward,
            (not Shape.Abc, Shape.Abc) => matrices.Inverse,
            _ => Matrices.Tabulate(n, n, (row, column) => row == column ? 1 : 0),
        };
    }

    private Complex Rotor(double theta)
    {
        var (sin, cos) = Math.SinCos(theta);
        return alignment == Alignment.QAxis ? new(sin, -cos) : new(cos, sin);
    }

    /// <summary>Multiplies each plane by a power of the rotor, since a multiple of a long-running θ would be rounded.</summary>
    private void Turn(Span<double> components, Complex rotor)
    {
        foreach (var (row, speed) in turning)
        {
            var plane = new Complex(components[row], components[row + 1]);
            for (var turn = 0; turn < Math.Abs(speed); turn++)
            {
                plane *= speed > 0 ? rotor : Complex.Conjugate(rotor);
            }

            (components[row], components[row + 1]) = (plane.Real, plane.Imaginary);
        }
    }
}
