namespace MultiphaseVsd.MatrixFiles;

/// <summary>Settles which of a file's matrices is meant.</summary>
internal static class Choice
{
    /// <summary>Half a unit of the seventh decimal, to which <c>vsd matrix</c> rounds.</summary>
    private const double Rounding = 5e-8;

    /// <summary>How far from the identity a product may be when its entries were typed with three decimals.</summary>
    private const double TypingError = 2e-3;

    /// <exception cref="InputException">There is none, there are several, or the one cannot be a transform's.</exception>
    public static NamedMatrix Among(List<NamedMatrix> all, bool square)
    {
        var matrix = Meant(all);
        var (rows, columns) = (matrix.Value.Rows, matrix.Value.Columns);
        if (square ? rows != columns || rows < 3 : !matrix.Value.IsMatrix)
        {
            throw Refusal.WrongShape(matrix.Line, rows, columns);
        }

        if (Array.FindIndex(matrix.Value.Folded().Entries, entry => !double.IsFinite(entry)) is var index and >= 0)
        {
            var entry = $"entry {(index % columns) + 1} of row {(index / columns) + 1}";
            throw Refusal.At(matrix.Line, $"{entry} is not a finite, real number. Check its formula.");
        }

        return matrix;
    }

    private static NamedMatrix Meant(List<NamedMatrix> all)
    {
        if (all.Count == 0)
        {
            throw Refusal.NoMatrix();
        }

        var matrices = all.Count > Limits.Matrices ? all : WithoutRepeats(all);
        if (matrices is [var only])
        {
            return only;
        }

        if (matrices is [var first, var second] && AreInverses(first.Value, second.Value) && Forward(first, second) is { } meant)
        {
            return meant;
        }

        var names = matrices.Take(6).Select((matrix, index) => index < 5 ? matrix.ToString() : "more");
        throw new InputException(
            $"the file holds several matrices: {Prose.List(names, "and")}. Keep only the one that is meant.");
    }

    /// <summary>
    /// A copy is no second matrix. Nor is "M" beside "T = 2/3 * M": it is the same one before it got its factor.
    /// </summary>
    private static List<NamedMatrix> WithoutRepeats(List<NamedMatrix> all)
    {
        List<NamedMatrix> kept = [];
        foreach (var matrix in all)
        {
            var twin = kept.FindIndex(other =>
                other.Value.Rows == matrix.Value.Rows && other.Value.Entries.SequenceEqual(matrix.Value.Entries));
            var isScaledCopy = matrix.IsDerived && WholeFactor.IsThatOfAScaling(matrix.Value);
            if (twin >= 0 && isScaledCopy && kept[twin].Value.Factor == 1)
            {
                kept[twin] = kept[twin] with { Line = matrix.Line, Value = matrix.Value };
            }
            else if (twin < 0 || kept[twin].Value.Factor != matrix.Value.Factor)
            {
                kept.Add(matrix);
            }
        }

        return kept;
    }

    /// <summary>The names tell which is the inverse, or else the order, unless one is computed from the other.</summary>
    private static NamedMatrix? Forward(NamedMatrix first, NamedMatrix second) =>
        Names.IsInverse(first.Name) && !Names.IsInverse(second.Name) ? second
        : !second.IsDerived || (Names.MayBeInverse(second.Name) && !Names.MayBeInverse(first.Name)) ? first
        : null;

    private static bool AreInverses(Value one, Value other)
    {
        var (first, second) = one.Rows <= other.Rows ? (one, other) : (other, one);
        var n = first.Columns;
        if (second.Rows != n || second.Columns != first.Rows || !first.IsMatrix)
        {
            return false;
        }

        // An entry of the product is a sum of n terms, each off by the rounding of one factor times the other.
        var largest = Largest(first) + Largest(second);
        var tolerance = Math.Clamp(n * Rounding * largest, TypingError, 0.1);
        var identity = Value.Tabulate(first.Rows, first.Rows, (row, column) => row == column ? 1 : 0);
        var error = Algebra.Apply(Operator.Minus, Algebra.Product(first, second), identity);
        return Array.TrueForAll(error.Entries, entry => Math.Abs(entry) <= tolerance);

        static double Largest(Value value) => Math.Abs(value.Factor) * value.Entries.Max(Math.Abs);
    }
}
