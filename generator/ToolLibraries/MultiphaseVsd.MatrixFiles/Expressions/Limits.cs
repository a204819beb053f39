namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>What keeps any file from taking long, filling the memory or overflowing the stack.</summary>
internal static class Limits
{
    public const int Bytes = 8 * 1024 * 1024;

    /// <summary>Of any value, also on the way to the matrix.</summary>
    public const int Entries = Winding.MostPhases * Winding.MostPhases;

    /// <summary>Words and separators. "np.float64(1.5e-3)," has six, and so has an entry with that of the inverse.</summary>
    public const int Words = 12 * Entries;

    public const int Tokens = 16 * Entries;

    public const int Statements = 5000;

    /// <summary>Brackets within brackets.</summary>
    public const int Nesting = 32;

    /// <summary>Operations that wait for one another, as the terms of one sum do.</summary>
    public const int Depth = 100;

    /// <summary>Entries computed, in all.</summary>
    public const int Work = 128 * Entries;

    public const int Matrices = 16;

    public static InputException TooLong() =>
        new($"the file holds far more than a matrix of {Winding.MostPhases} rows. Save only the matrix in it.");

    public static InputException TooDeep(int line) =>
        Refusal.At(line, $"brackets are nested more than {Nesting} deep. {Refusal.PlainNumbers}");

    public static void RequireRoomFor(double entries)
    {
        if (entries > Entries)
        {
            throw new ArithmeticException($"the result is larger than a matrix of {Winding.MostPhases} rows.");
        }
    }
}
