using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.MatrixFiles.Code;
using MultiphaseVsd.MatrixFiles.Expressions;
using MultiphaseVsd.MatrixFiles.Latex;
using MultiphaseVsd.MatrixFiles.Tables;

namespace MultiphaseVsd.MatrixFiles;

/// <summary>Gives the matrix that a file's own language would give, or one line that says what stands in the way.</summary>
internal static partial class MatrixFile
{
    /// <summary>Hands a file's bytes to one of the parsers here. Every message starts with <paramref name="title"/>.</summary>
    public static T Read<T>(string path, string title, Func<byte[], T> parse)
    {
        using var stream = InputFile.Open(path, title);
        try
        {
            return parse(ReadBytes(stream));
        }
        catch (Exception error) when (error is InputException or IOException or ArgumentException)
        {
            throw new InputException($"{title}: {error.Message}");
        }
    }

    /// <summary>The rows of a square matrix, as the attribute's <c>Matrix</c> would hold them under a scaling.</summary>
    public static double[][] Parse(byte[] bytes, Scaling scaling)
    {
        var matrix = Find(bytes, square: true);

        // Adding zero turns the -0 of "-sin(0)" into 0.
        return [.. WholeFactor.Unscaled(matrix, scaling).Select(entry => entry + 0.0).Chunk(matrix.Value.Rows)];
    }

    /// <summary>A matrix as it is written. The labels of a table are told best from a square, so that is tried first.</summary>
    public static Value ParseAnyShape(byte[] bytes)
    {
        try
        {
            return Find(bytes, square: true).Value;
        }
        catch (InputException)
        {
            return Find(bytes, square: false).Value;
        }
    }

    private static byte[] ReadBytes(Stream stream)
    {
        // A pipe or a device has no length to ask for, so the limit is on what is read.
        var bytes = new byte[Limits.Bytes + 1];
        var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (length > Limits.Bytes)
        {
            throw new InputException("the file is over 8 MB. Save only the matrix in it.");
        }

        return bytes[..length];
    }

    private static NamedMatrix Find(byte[] bytes, bool square)
    {
        var text = Decoding.ToText(bytes).ReplaceLineEndings("\n");
        try
        {
            return Word().Count(text) > Limits.Words ? throw Limits.TooLong() : Find(text, square);
        }
        catch (ArithmeticException fault)
        {
            throw new InputException($"{fault.Message} Save one whole matrix of at most {Winding.MostPhases} phases.");
        }
        catch (InputException) when (EigenList().Match(text) is { Success: true } list)
        {
            var line = text.AsSpan(0, list.Index).Count('\n') + 1;
            throw Refusal.At(line, "a list after '<<' is not understood. Save its numbers alone, with one row on each line.");
        }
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

    [GeneratedRegex(@"<<([^;<""',]+,){5}", RegexOptions.NonBacktracking)]
    private static partial Regex EigenList();
}
