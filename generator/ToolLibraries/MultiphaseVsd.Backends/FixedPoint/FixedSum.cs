using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>One step of a program in integers, at the scale and width that its range calls for.</summary>
internal sealed record FixedSum(Accumulator Accumulator, int Fraction, IReadOnlyList<FixedTerm> Products)
{
    /// <summary>Halves and quarters are worth a few more bits after the point. Anything finer takes all that fit.</summary>
    private const int MostBitsForExactness = 8;

    /// <summary>Whether no partial sum overflows, whatever the order, and every constant has its type.</summary>
    private bool Fits =>
        Math.ScaleB(Products.Sum(product => product.Range), Fraction) <= Accumulator.Limit
        && Products.All(product => Math.Abs(product.Constant) <= LimitOf(product));

    /// <summary>The coarsest scale at which the sum is exact, or else the finest at which it fits.</summary>
    public static FixedSum Of(
        IReadOnlyList<(double Coefficient, FixedValue Operand)> terms, Accumulator accumulator, FixedFormat format)
    {
        FixedSum At(Accumulator integers, int fraction) =>
            new(integers, fraction, [.. terms.Select(term => FixedTerm.Of(term.Coefficient, term.Operand, fraction))]);

        var range = terms.Sum(term => Math.Abs(term.Coefficient) * term.Operand.Range);
        var finest = Math.ILogB(accumulator.Limit / Math.Max(range, format.FullScale / 2));
        var coarsest = terms.Select(term => term.Operand.Fraction).DefaultIfEmpty(0).Max();
        for (var fraction = coarsest; fraction <= Math.Min(finest, coarsest + MostBitsForExactness); fraction++)
        {
            if (terms.All(term => FixedTerm.IsExact(term.Coefficient, term.Operand, fraction)))
            {
                var isShort = terms.All(term => term.Operand.Width <= 32) && fraction + format.Bits < 32;
                if (isShort && At(Accumulator.Narrow, fraction) is { Fits: true } narrow)
                {
                    return narrow;
                }

                finest = fraction;
            }
        }

        var sum = At(accumulator, finest);
        while (!sum.Fits)
        {
            sum = At(accumulator, sum.Fraction - 1);
        }

        return sum;
    }

    /// <summary>The operation, with the terms that are added before those that are subtracted.</summary>
    public Operation.Sum Build(FixedBuilder builder)
    {
        var products = Products.Where(product => product.Constant != 0).OrderBy(product => product.Constant < 0);
        return new([.. products.Select(product => (Prepare(product, builder).Id, product.Constant))]);
    }

    private double LimitOf(FixedTerm product) => product.IsShift ? Accumulator.Limit : Accumulator.ConstantLimit;

    /// <summary>Shortens a term's operand, and counts what the term costs.</summary>
    private FixedValue Prepare(FixedTerm product, FixedBuilder builder)
    {
        builder.Cost += Accumulator.Width / 32;
        if (Math.Abs(product.Constant) != 1)
        {
            builder.Cost += product.IsShift ? Accumulator.Width / 32 : Accumulator.ProductCost;
        }

        return product.IsShift
            ? builder.Floor(product.Operand, product.Fraction)
            : builder.Narrow(product.Operand, product.Fraction);
    }
}
