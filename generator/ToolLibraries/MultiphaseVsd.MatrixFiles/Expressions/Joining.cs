namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>Puts values together. A part's factor is no factor of the whole, and goes into its entries.</summary>
internal static class Joining
{
    public static Value Vertically(IReadOnlyList<Value> parts)
    {
        if (parts is [var only])
        {
            return only with { IsFlat = false, IsList = false };
        }

        RequireParts(parts);
        if (parts.FirstOrDefault(part => part.Columns != parts[0].Columns) is { } other)
        {
            throw new ArithmeticException($"rows of {parts[0].Columns} and of {other.Columns} entries cannot be stacked.");
        }

        var entries = parts.SelectMany(part => part.Entries.Select(entry => part.Factor * entry));
        return new(parts.Sum(part => part.Rows), parts[0].Columns, [.. entries]);
    }

    public static Value Horizontally(IReadOnlyList<Value> parts)
    {
        RequireParts(parts);
        if (parts.FirstOrDefault(part => part.Rows != parts[0].Rows) is { } other)
        {
            throw new ArithmeticException($"parts of {parts[0].Size} and {other.Size} cannot stand side by side.");
        }

        var columns = parts.Select(part => (part with { IsFlat = false }).Transposed()).ToList();
        return Vertically(columns).Transposed() with { IsFlat = parts.All(part => part.IsFlat) };
    }

    /// <summary>Python's sum of lists, and NumPy's concatenation: along the first dimension, whichever that is.</summary>
    public static Value Append(IReadOnlyList<Value> parts)
    {
        RequireParts(parts);
        if (parts.Any(part => part.IsFlat != parts[0].IsFlat))
        {
            throw new ArithmeticException("a list of numbers cannot be joined to a list of rows.");
        }

        var joined = parts[0].IsFlat ? Horizontally(parts) : Vertically(parts);
        return joined with { IsList = parts.All(part => part.IsList) };
    }

    /// <summary>A list of numbers is a flat row, and a list of flat rows is a matrix.</summary>
    public static Value Nest(IReadOnlyList<Value> items)
    {
        if (items.All(item => item.IsScalar))
        {
            return Horizontally(items) with { IsFlat = true, IsList = true };
        }

        if (items.All(item => item.IsFlat))
        {
            return Vertically(items) with { IsList = true };
        }

        throw new ArithmeticException("a list must hold either numbers, or rows of numbers.");
    }

    private static void RequireParts(IReadOnlyList<Value> parts)
    {
        if (parts.Count == 0)
        {
            throw new ArithmeticException("the brackets are empty.");
        }

        Limits.RequireRoomFor(parts.Sum(part => (double)part.Count));
    }
}
