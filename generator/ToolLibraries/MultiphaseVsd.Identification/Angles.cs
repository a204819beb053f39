namespace MultiphaseVsd.Identification;

/// <summary>Where the phases lie, if two lines are α and β.</summary>
/// <param name="Degrees">For each column; NaN where the lines do not tell.</param>
/// <param name="Tolerance">How far a right angle may be off, in degrees.</param>
/// <param name="Rounding">How much of that the file's last digit explains.</param>
internal sealed record Angles(double[] Degrees, double Tolerance, double Rounding)
{
    /// <summary>A column of each set in turn, if each has a plane of its own to tell their order by.</summary>
    public int[]? OneOfEachSet { get; init; }

    /// <summary>Either line may have a negative factor, and either may be α. The order as written comes first.</summary>
    public IEnumerable<Angles> Readings =>
        from turn in (int[])[0, 180, 90, 270]
        from sense in (int[])(turn % 180 == 0 ? [1, -1] : [-1, 1])
        select this with { Degrees = Array.ConvertAll(Degrees, angle => turn + (sense * angle)) };

    /// <summary>Whether at least one of the column's two entries is that of a phase at this angle, or neither tells.</summary>
    public bool HalfAgrees(int column, double degrees)
    {
        var (found, wanted) = (double.SinCosPi(Degrees[column] / 180), double.SinCosPi(degrees / 180));
        var miss = Math.Min(Math.Abs(found.SinPi - wanted.SinPi), Math.Abs(found.CosPi - wanted.CosPi));
        return !(miss > double.DegreesToRadians(Tolerance));
    }
}
