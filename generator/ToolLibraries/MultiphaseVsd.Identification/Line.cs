namespace MultiphaseVsd.Identification;

/// <summary>A row of a printed matrix, or a column of a printed inverse: one number for each phase.</summary>
internal sealed class Line
{
    private const int FewestDigits = 3;
    private const int MostDigits = 7;

    /// <summary>Digits may be cut and not rounded, and the line's factor is known no better than its entries.</summary>
    private const double UnitsAllowed = 1.2;

    /// <summary>A long entry may still be a product with a short one, as 2/3 · 0.866 is.</summary>
    private const double LeastTolerance = 8e-4;

    /// <param name="written">The numbers as the file has them, whose digits tell how exact they are.</param>
    /// <param name="factor">What the file writes on the whole matrix.</param>
    public Line(double[] written, double factor)
    {
        var peak = written.Max(Math.Abs);
        Entries = Array.ConvertAll(written, entry => peak == 0 ? 0 : entry / peak);
        Scale = factor * peak;
        Largest = [.. Enumerable.Range(0, written.Length).OrderByDescending(place => Math.Abs(written[place])).Take(3)];
        var digits = Math.Max(FewestDigits, written.Max(Digits));
        Unit = peak == 0 ? 0 : Math.Pow(10, Math.Floor(Math.Log10(peak)) - digits + 1) / peak;
        Tolerance = Math.Max(UnitsAllowed * Unit, LeastTolerance);
        Zeros = Enumerable.Range(0, written.Length).Count(IsZero);
    }

    /// <summary>The numbers as shares of the largest.</summary>
    public double[] Entries { get; }

    /// <summary>What an entry of 1 stands for.</summary>
    public double Scale { get; }

    /// <summary>The places of the few largest entries, of which not all can be wrong.</summary>
    public int[] Largest { get; }

    /// <summary>The worth of the last digit.</summary>
    public double Unit { get; }

    /// <summary>An entry that is further off than this is wrong.</summary>
    public double Tolerance { get; }

    public int Zeros { get; }

    /// <summary>So many may be wrong in a line of n entries, and the others still show what it is.</summary>
    public static int MostWrong(int entries) => entries < 3 ? 0 : Math.Clamp(entries / 4, 1, 3);

    public bool IsZero(int place) => Math.Abs(Entries[place]) <= Tolerance;

    private static int Digits(double number)
    {
        if (number == 0)
        {
            return 0;
        }

        var (digits, shifted) = (1, Math.Abs(number) / Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(number)))));
        for (; digits < MostDigits && Math.Abs(shifted - Math.Round(shifted)) > 1e-12 * shifted; digits++)
        {
            shifted *= 10;
        }

        return digits;
    }
}
