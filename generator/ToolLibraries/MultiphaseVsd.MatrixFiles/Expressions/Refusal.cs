namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>The one line that a file gets in place of its matrix.</summary>
internal static class Refusal
{
    public const string PlainNumbers = "Work the matrix out, and save its plain numbers.";

    public const string ZeroAngle = "For a matrix that turns with the rotor, set its angle to 0 first, as in theta = 0.";

    public static InputException At(int line, string cause) => new($"line {line}: {cause}");

    public static InputException NoMatrix() => new("the file holds no matrix. Write one row of numbers on each line.");

    public static InputException WrongShape(int line, int rows, int columns) => At(
        line,
        $"the matrix has {Prose.Count(rows, "row")} of {Prose.Count(columns, "number")}, but needs a row and a column for each " +
        "of 3 or more phases. Remove any numbers that only label them. For a part of a matrix, 'vsd identify' finds the rest.");

    public static InputException MayChangeTheMatrix(int line, string text) =>
        At(line, $"{Prose.Quote(text.Trim())} is not understood, and may change the matrix. Remove it, or save plain numbers.");

    public static InputException MayBeAFactor(int line, string text) =>
        At(line, $"{Prose.Quote(text.Trim())} may be a factor of the matrix. Write it as a product, or remove it.");
}
