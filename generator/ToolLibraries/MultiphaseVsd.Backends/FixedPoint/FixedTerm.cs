namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>One term of a sum in integers: a value, shortened if need be, times a whole constant.</summary>
/// <param name="Operand">The value.</param>
/// <param name="Fraction">The bits after the point that it keeps.</param>
/// <param name="Constant">The whole number that brings it to the sum's scale.</param>
/// <param name="Weight">The coefficient that this amounts to.</param>
/// <param name="IsShift">Whether the coefficient is a power of two, which needs no multiplier.</param>
internal sealed record FixedTerm(FixedValue Operand, int Fraction, double Constant, double Weight, bool IsShift)
{
    /// <summary>Coefficients are worked out in double, so they are whole only to within this share.</summary>
    public const double Tolerance = 1e-13;

    /// <summary>What shortening the operand adds to the sum's error. A shift rounds down, by a unit of the sum at most.</summary>
    public double Noise => Math.Abs(Weight) * Operand.RoundingError(Fraction) * (IsShift ? 2 : 1);

    public double Range => (Math.Abs(Weight) * Operand.Range) + Noise;

    /// <summary>Whether a sum with so many bits after the point holds coefficient × operand with no loss.</summary>
    public static bool IsExact(double coefficient, FixedValue operand, int sumFraction)
    {
        var constant = Math.ScaleB(coefficient, sumFraction - operand.Fraction);
        return Math.Abs(constant - Math.Round(constant)) <= Tolerance * Math.Abs(constant);
    }

    /// <summary>Null unless the number is plus or minus a power of two, as far as double can tell.</summary>
    public static int? ExponentOf(double number)
    {
        var exponent = Math.ILogB(number * (1 + Tolerance));
        return number != 0 && Math.Abs(Math.ScaleB(Math.Abs(number), -exponent) - 1) <= Tolerance ? exponent : null;
    }

    public static FixedTerm Of(double coefficient, FixedValue operand, int sumFraction)
    {
        var exponent = ExponentOf(coefficient);
        var lowest = operand.Fraction - operand.Width + 1;
        FixedTerm Keeping(int fraction)
        {
            var constant = Math.Round(Math.ScaleB(coefficient, sumFraction - fraction));
            return new(operand, fraction, constant, Math.ScaleB(constant, fraction - sumFraction), IsShift: exponent is not null);
        }

        if (exponent is { } shift)
        {
            return Keeping(Math.Clamp(sumFraction + shift, lowest, operand.Fraction));
        }

        // The operand and the constant share the sum's bits: each that the operand gives up makes the constant finer.
        double Error(FixedTerm product) => (Math.Abs(coefficient - product.Weight) * operand.Range) + product.Noise;
        var longest = Keeping(operand.FractionWithin(int.MaxValue));
        var best = longest;
        for (var fraction = longest.Fraction - 1; fraction >= lowest; fraction--)
        {
            if (Math.Abs(coefficient) * operand.RoundingError(fraction) >= Error(best))
            {
                break;
            }

            var shorter = Keeping(fraction);
            best = Error(shorter) < Error(best) ? shorter : best;
        }

        // Shortening takes instructions, and has to earn them.
        return 3 * Error(best) < Error(longest) ? best : longest;
    }
}
