using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>How large the exact results get for inputs of magnitude up to 1, at any angle.</summary>
internal static class Reach
{
    /// <summary>The largest absolute row sum.</summary>
    public static double Gain(double[][] matrix) => matrix.Max(row => row.Sum(Math.Abs));

    /// <summary>
    /// The longest vector in the plane of two rows. The vectors fill a polygon whose edges are the columns, doubled, in the
    /// order of their directions, so the walk along half of it meets the farthest corner.
    /// </summary>
    public static double Radius(double[] first, double[] second)
    {
        var upwards = first.Zip(second, (x, y) => (y, x).CompareTo((0, 0)) < 0 ? (X: -x, Y: -y) : (X: x, Y: y));
        var columns = upwards.Where(column => column != (0, 0))
            .OrderBy(column => -column.X / Length(column.X, column.Y)).ToList();
        var (x, y, radius) = (columns.Sum(column => column.X), columns.Sum(column => column.Y), 0d);
        foreach (var column in columns)
        {
            (x, y) = (x - (2 * column.X), y - (2 * column.Y));
            radius = Math.Max(radius, Length(x, y));
        }

        return radius;
    }

    /// <summary>The largest result of a conversion with this matrix.</summary>
    public static double Of(Conversion conversion, double[][] matrix, RotatingFrame frame)
    {
        var reach = Gain(matrix);
        if (conversion.Target == Shape.Dq)
        {
            return frame.Turning.Select(plane => Radius(matrix[plane.Row], matrix[plane.Row + 1])).Append(reach).Max();
        }

        return conversion.Source == Shape.Dq ? matrix.Max(row => AfterTurning(row, frame)) : reach;
    }

    /// <summary>The largest magnitude of the inputs with which no result saturates, given its error in LSB.</summary>
    public static long SafeInput(double reach, double fullScale, double error) =>
        (long)Math.Clamp((fullScale - 1 - error) / reach, 0, fullScale - 1);

    public static double Length(double x, double y) => Math.Sqrt((x * x) + (y * y));

    /// <summary>A turned plane is a vector of length up to √2, which may point along the row's two entries.</summary>
    private static double AfterTurning(double[] row, RotatingFrame frame) =>
        row.Where((_, column) => frame.SpeedOf(column) == 0).Sum(Math.Abs)
        + frame.Turning.Sum(plane => Math.Sqrt(2) * Length(row[plane.Row], row[plane.Row + 1]));
}
