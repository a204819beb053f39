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
        : this(written, factor, LastDigitOf(written))
    {
    }

    private Line(double[] numbers, double factor, double lastDigit)
    {
        var peak = numbers.Max(Math.Abs);
        Entries = Array.ConvertAll(numbers, entry => peak == 0 ? 0 : entry / peak);
        Scale = factor * peak;
        var bySize = Enumerable.Range(0, numbers.Length).OrderByDescending(place => Math.Abs(numbers[place]));
        Largest = [.. bySize.Take(Math.Max(3, MostWrong(numbers.Length) + 1))];
        Unit = peak == 0 ? 0 : lastDigit / peak;
        Tolerance = Math.Max(UnitsAllowed * Unit, LeastTolerance);
        Zeros = Enumerable.Range(0, numbers.Length).Count(IsZero);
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
    public static int MostWrong(int entries) => Math.Min((entries - 1) / 2, 3);

    /// <summary>Two lines alone show less, so fewer of their columns may be amiss.</summary>
    public static int MostAmiss(int entries) => entries < 3 ? 0 : Math.Clamp(entries / 4, 1, 3);

    public bool IsZero(int place) => Math.Abs(Entries[place]) <= Tolerance;

    /// <summary>
    /// The row over all phases that gives this row over sensors. A sensor's entry is its phase's less that of the set's last
    /// phase, and a set's entries sum to zero.
    /// </summary>
    public Line WithLastPhases(int sensorsPerSet)
    {
        var phases = from set in Entries.Chunk(sensorsPerSet)
                     let last = -set.Sum() / (sensorsPerSet + 1)
                     from entry in set.Append(0)
                     select entry + last;
        return new([.. phases], Scale, Unit);
    }

    private static double LastDigitOf(double[] written) =>
        Math.Pow(10, Math.Floor(Math.Log10(written.Max(Math.Abs))) - Math.Max(FewestDigits, written.Max(Digits)) + 1);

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
