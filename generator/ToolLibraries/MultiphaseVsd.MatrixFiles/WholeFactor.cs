namespace MultiphaseVsd.MatrixFiles;

/// <summary>Sees to it that a factor written on the whole matrix is applied once, by the file or by <c>--scaling</c>.</summary>
internal static class WholeFactor
{
    /// <summary>The entries to which <paramref name="scaling"/> is yet to be applied.</summary>
    /// <exception cref="InputException">The matrix has a factor, and it is not the scaling's.</exception>
    public static double[] Unscaled(NamedMatrix matrix, Scaling scaling)
    {
        var (factor, n) = (matrix.Value.Factor, matrix.Value.Rows);
        if (scaling == Scaling.None || Math.Abs(factor - 1) < 1e-12)
        {
            return matrix.Value.Folded().Entries;
        }

        var (amplitude, power) = (2.0 / n, Math.Sqrt(2.0 / n));
        var (own, other) = scaling == Scaling.Power ? (power, amplitude) : (amplitude, power);
        if (IsWrittenFor(own, factor))
        {
            return matrix.Value.Entries;
        }

        var (ownText, otherName) = scaling == Scaling.Power ? ($"sqrt(2/{n})", "amplitude") : ($"2/{n}", "power");
        var written = factor.ToString("G6", CultureInfo.InvariantCulture);
        var alternative = IsWrittenFor(other, factor) ? $", or --scaling {otherName}, which has that factor" : "";
        throw Refusal.At(
            matrix.Line,
            $"the matrix has the factor {written}, and would get {ownText} as well. " +
            $"Use --scaling none to take it as written{alternative}.");
    }

    public static bool IsThatOfAScaling(Value matrix) =>
        IsWrittenFor(2.0 / matrix.Rows, matrix.Factor) || IsWrittenFor(Math.Sqrt(2.0 / matrix.Rows), matrix.Factor);

    /// <summary>People round or cut a factor to three digits or more, or work it out from constants with five.</summary>
    private static bool IsWrittenFor(double exact, double written)
    {
        var firstDigit = Math.Floor(Math.Log10(exact));
        foreach (var digits in (ReadOnlySpan<int>)[3, 4])
        {
            var unit = Math.Pow(10, firstDigit - digits + 1);
            var units = written / unit;
            if (Math.Abs(units - Math.Round(exact / unit)) < 1e-6 || Math.Abs(units - Math.Floor((exact / unit) + 1e-6)) < 1e-6)
            {
                return true;
            }
        }

        return Math.Abs((written / exact) - 1) < 1e-4;
    }
}
