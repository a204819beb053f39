namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>An integer of a fixed-point graph, and what is known of it for every input.</summary>
/// <param name="Id">The place of its operation in the graph.</param>
/// <param name="Width">The bits of its type.</param>
/// <param name="Fraction">The integer is its value in LSB times 2 to this power.</param>
/// <param name="Range">The largest magnitude of its value, in LSB.</param>
/// <param name="Error">The farthest that its value lies from the exact one, in LSB.</param>
internal sealed record FixedValue(int Id, int Width, int Fraction, double Range, double Error)
{
    /// <summary>The most bits after the point with which the integer stays within a limit, once rounded.</summary>
    public int FractionWithin(int limit)
    {
        if (Fraction <= 0 && Math.ScaleB(1, Width - 1) - 1 <= limit)
        {
            return Fraction;
        }

        var fraction = Fraction;
        while (Math.ScaleB(Range, fraction) >= limit + 0.25)
        {
            fraction--;
        }

        return fraction;
    }

    /// <summary>The most that rounding to so many bits after the point changes the value.</summary>
    public double RoundingError(int fraction) => fraction < Fraction ? Math.ScaleB(0.5, -fraction) : 0;
}
