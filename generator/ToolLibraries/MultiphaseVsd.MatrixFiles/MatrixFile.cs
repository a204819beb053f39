using MultiphaseVsd.MatrixFiles.Code;
using MultiphaseVsd.MatrixFiles.Latex;
using MultiphaseVsd.MatrixFiles.Tables;

namespace MultiphaseVsd.MatrixFiles;

/// <summary>Gives the matrix that a file's own language would give, or one line that says what stands in the way.</summary>
internal static partial class MatrixFile
{
    /// <summary>The rows of a square matrix, as the attribute's <c>Matrix</c> would hold them under a scaling.</summary>
    public static double[][] Parse(byte[] bytes, Scaling scaling, Action<string>? warn = null)
    {
        var matrix = Read(bytes, warn, text => Find(text, square: true));

        // Adding zero turns the -0 of "-sin(0)" into 0.
        return [.. WholeFactor.Unscaled(matrix, scaling).Select(entry => entry + 0.0).Chunk(matrix.Value.Rows)];
    }

    /// <summary>A matrix as it is written, or else that of some equations.</summary>
    public static NamedMatrix ParseAnyShape(byte[] bytes, Action<string> warn) => Read(bytes, warn, text =>
    {
        try
        {
            return Find(text, square: true);
        }
        catch (InputException)
        {
            // The labels of a table are told best from a square, so that was tried first.
            var areEquations = LinearEquations.AreIn(text) && !MatrixTable.HasRows(text);
            return areEquations ? Choice.Among([LinearEquations.Read(text)], square: false) : Find(text, square: false);
        }
    });

    private static NamedMatrix Read(byte[] bytes, Action<string>? warn, Func<string, NamedMatrix> find)
    {
        var text = Decoding.ToText(bytes).ReplaceLineEndings("\n");
        try
        {
            var matrix = Word().Count(text) > Limits.Words ? throw Limits.TooLong() : find(EigenList().Replace(text, AsArray));
            if (Languages.WholeDivision(text) is { } division)
            {
                warn?.Invoke($"{division} is read as a fraction, but C divides whole numbers. Write one with a decimal point.");
            }

            return matrix;
        }
        catch (ArithmeticException fault)
        {
            throw new InputException($"{fault.Message} Save one whole matrix of at most {Winding.MostPhases} phases.");
        }
    }

    /// <summary>Eigen's list goes row by row, and only its lines show where the rows end.</summary>
    private static string AsArray(Match list)
    {
        var rows = list.Groups["list"].Value.Split('\n').Select(line => line.Split("//")[0].Trim().TrimEnd(','))
            .Select(line => line == "" ? "" : $"{{{line}}},").ToList();
        return rows.Count(row => row != "") > 1
            ? $"double {list.Groups["name"]}[][] = {{{string.Join('\n', rows)}}};"
            : throw new InputException("a list after '<<' does not show where its rows end. Put each row on a line of its own.");
    }

    private static NamedMatrix Find(string text, bool square)
    {
        NamedMatrix Among(List<NamedMatrix> all) => Choice.Among(all, square);
        if (OctaveSave.Holds(text) || JsonFile.Holds(text))
        {
            return Among(OctaveSave.Holds(text) ? OctaveSave.Read(text) : new JsonFile(text).Read());
        }

        if (LatexFile.Holds(text))
        {
            return Among(LatexFile.Read(text));
        }

        var isCode = Languages.HasLiteral(text);
        try
        {
            return Among(isCode ? Script.Read(text) : MatrixTable.Read(text, square));
        }
        catch (InputException) when (isCode && BracketedTable.Unwrap(text) is { } rows)
        {
            return Among(MatrixTable.Read(rows, square));
        }
        catch (InputException) when (!isCode && Languages.HasFormula(text) && !MatrixTable.HasRows(text))
        {
            // Without rows in brackets, "T = eye(3)" may be the matrix, but beside a table it is a note.
            return Among(Script.Read(text));
        }
    }

    [GeneratedRegex(@"\w+|[,;|&\t]")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<name>\w+)[ \t]*<<(?<list>([^;<""',]+,){5}[^;<""']*);", RegexOptions.NonBacktracking)]
    private static partial Regex EigenList();
}
