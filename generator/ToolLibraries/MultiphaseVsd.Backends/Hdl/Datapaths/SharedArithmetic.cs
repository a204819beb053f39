namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>
/// Sums for one multiplier and one accumulator, all on one scale. The matrix is taken row by row: an addition would take a clock
/// just as a product does, so factoring saves no time for the usual windings, and it would take registers.
/// </summary>
internal sealed class SharedArithmetic(WordBuilder builder, Fractions fractions, double[][] matrix) : IArithmetic
{
    private readonly int fraction = fractions.Guard + fractions.Factor;

    public List<Estimate> Multiply(IReadOnlyList<Estimate> values, IReadOnlyList<string> names)
    {
        var operands = values.Select(value => builder.Shorten(value.Word.Name, value, fractions.Guard)).ToList();
        return [.. matrix.Zip(names, (row, name) => Row(name, row, operands))];
    }

    public Estimate Combine(string name, Word first, Word second, int sign, double range) =>
        new(builder.Sum(name, fraction, [(first, Unit(first)), (second, sign * Unit(second))], range), Error: 0);

    public Estimate Gather(Estimate value) => value.Word.Fraction == fraction
        ? value
        : value with { Word = builder.Sum(value.Word.Name, fraction, [(value.Word, Unit(value.Word))]) };

    /// <summary>The constant that stands for 1 in a product with a word.</summary>
    private double Unit(Word word) => Math.ScaleB(1, fraction - word.Fraction);

    private Estimate Row(string name, double[] row, List<Estimate> operands)
    {
        List<(Word Word, double Constant)> terms = [];
        var error = 0d;
        foreach (var (entry, (word, wordError)) in row.Zip(operands))
        {
            var constant = Math.Round(entry * Unit(word));
            error += (Math.Abs((constant / Unit(word)) - entry) * word.Range) + (Math.Abs(entry) * wordError);
            if (constant != 0)
            {
                terms.Add((word, constant));
            }
        }

        // Even a sum that is always 0 comes from the accumulator.
        return new(builder.Sum(name, fraction, terms.Count > 0 ? terms : [(operands[0].Word, 0)]), error);
    }
}
