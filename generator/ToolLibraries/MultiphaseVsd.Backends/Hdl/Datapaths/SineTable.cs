using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>
/// The sine of a whole turn, as a polynomial for each row: Taylor's about the row's middle. A quarter turn would fill no fewer
/// blocks of memory at 16 bits, and would take logic to mirror it.
/// </summary>
internal sealed class SineTable
{
    private const int FewestRowBits = 4, MostRowBits = 10;

    /// <summary>The coefficients have so many more bits than the result.</summary>
    private const int GuardBits = 3;

    /// <summary>An angle has so many more bits than the result that count.</summary>
    private const int MoreAngleBits = 5;

    private readonly int fraction;
    private readonly int droppedBits;
    private readonly int offsetBits;
    private readonly int degree;

    /// <summary>Takes the lowest degree that the longest table allows, and then the fewest rows.</summary>
    /// <param name="fraction">The bits after the point of the result.</param>
    /// <param name="angleBits">The bits of a turn.</param>
    public SineTable(int fraction, int angleBits)
    {
        var usedBits = Math.Min(angleBits, fraction + MoreAngleBits);
        var halfBit = Math.ScaleB(0.5, -fraction);
        RowBits = usedBits;
        if (usedBits > MostRowBits)
        {
            degree = Enumerable.Range(1, 9).First(each => Remainder(MostRowBits, each) <= halfBit);
            RowBits = Enumerable.Range(FewestRowBits, MostRowBits).First(bits => Remainder(bits, degree) <= halfBit);
        }

        (this.fraction, droppedBits, offsetBits) = (fraction, angleBits - usedBits, usedBits - RowBits);
        var rows = Enumerable.Range(0, 1 << RowBits).Select(Coefficients).ToList();
        Columns = [.. Enumerable.Range(0, degree + 1).Select(power => rows.ConvertAll(row => row[power]))];

        // Each coefficient is rounded, and each step of Horner's rule but the last is cut short.
        var guardErrors = degree == 0 ? 0 : Math.ScaleB((0.5 * (degree + 1)) + degree - 1, -fraction - GuardBits);
        Error = (Math.Sqrt(2) * (halfBit + guardErrors))
            + (degree == 0 ? 0 : Remainder(RowBits, degree))
            + (droppedBits == 0 ? 0 : Math.ScaleB(Math.Tau, -usedBits));
    }

    public int RowBits { get; }

    /// <summary>The coefficient of each power of the offset within a row, which runs from 0 to 1.</summary>
    public IReadOnlyList<IReadOnlyList<long>> Columns { get; }

    /// <summary>The farthest that a cosine and a sine lie from their exact point on the unit circle.</summary>
    public double Error { get; }

    /// <summary>The bits after the point of the coefficients.</summary>
    public int ColumnFraction => degree == 0 ? fraction : fraction + GuardBits;

    /// <summary>The cosine and the sine of an angle that is some quarter turns short of a word.</summary>
    public (Word Cos, Word Sin) Build(WordBuilder builder, string suffix, Word angle, int quartersShort)
    {
        var row = builder.Slice("row" + suffix, angle, droppedBits + offsetBits, RowBits, fraction: 0);
        var offset = degree == 0 ? null : builder.Slice("offset" + suffix, angle, droppedBits, offsetBits, offsetBits);
        Word Sine(string name, int quarters)
        {
            var ahead = Arithmetic.Modulo(quarters, 4) << (RowBits - 2);
            Word Coefficient(int power) =>
                builder.Lookup(degree == 0 ? name : $"{name}_c{power}", row, ahead, Columns[power], ColumnFraction);

            var value = Coefficient(degree);
            for (var power = degree - 1; power >= 0; power--)
            {
                var stem = power == 0 ? name : $"{name}_horner{power}";
                var rise = builder.Product(stem + "_rise", value, offset!);
                var sum = builder.Sum(stem + "_sum", rise.Fraction, [(Coefficient(power), 1L << offsetBits), (rise, 1)]);
                value = builder.Shift(stem, sum, power == 0 ? fraction : ColumnFraction, Rounding.Down);
            }

            return value;
        }

        return (Sine("cos" + suffix, 1 - quartersShort), Sine("sin" + suffix, -quartersShort));
    }

    /// <summary>The first term that Taylor's polynomial leaves out, half a row from the middle.</summary>
    private static double Remainder(int rowBits, int degree) =>
        Enumerable.Range(1, degree + 1).Aggregate(1d, (term, power) => term * Math.ScaleB(Math.PI, -rowBits) / power);

    private long[] Coefficients(int row)
    {
        var middle = Phasor.OfTurns((2 * row) + Math.Min(degree, 1), 2 << RowBits);
        var (sin, cos, scale) = (middle.Sin.High, middle.Cos.High, 1d);
        var terms = new double[degree + 1];
        for (var power = 0; power <= degree; power++)
        {
            terms[power] = scale * sin;
            (sin, cos, scale) = (cos, -sin, scale * Math.ScaleB(Math.Tau, -RowBits) / (power + 1));
        }

        // From powers of the distance to the row's middle, to powers of that to its start.
        for (var done = 0; done < degree; done++)
        {
            for (var power = degree - 1; power >= done; power--)
            {
                terms[power] -= terms[power + 1] / 2;
            }
        }

        // With half of the result's last bit added here, the last shift rounds to the nearest.
        terms[0] += degree == 0 ? 0 : Math.ScaleB(0.5, -fraction);
        return Array.ConvertAll(terms, term => (long)Math.Round(Math.ScaleB(term, ColumnFraction)));
    }
}
