using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.MatrixFiles;

/// <summary>
/// Reads a square matrix as people save or paste one. Every dialect is tried, and the file is accepted only if all that can
/// read it agree.
/// </summary>
internal static partial class MatrixFile
{
    public const int MostBytes = 8 * 1024 * 1024;

    /// <summary>An entry has up to six words and separators, as in "np.float64(1.5e-3),". The rest is for labels.</summary>
    private const int MostTokens = 8 * Winding.MostPhases * Winding.MostPhases;

    public static double[][] Read(string path, Scaling scaling)
    {
        _ = scaling;
        try
        {
            // A pipe or a device has no length to ask for, so the limit is on what is read.
            using var stream = Directory.Exists(path)
                ? throw new InputException("it is a folder. Name the file in it.")
                : File.OpenRead(path);
            var bytes = new byte[MostBytes + 1];
            var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return length > MostBytes
                ? throw new InputException("the file is over 8 MB. Save only the matrix in it.")
                : Parse(bytes[..length]);
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = error is FileNotFoundException or DirectoryNotFoundException
                ? "there is no such file. Check the path."
                : error.Message;
            throw new InputException($"--matrix {path}: {cause}");
        }
    }

    /// <exception cref="InputException">The bytes hold no square matrix, or could hold more than one.</exception>
    public static double[][] Parse(byte[] bytes)
    {
        var text = Decoding.ToText(bytes);
        if (Token().Count(text) > MostTokens)
        {
            throw new InputException(
                $"the file holds far more than a matrix of {Winding.MostPhases} rows. Save only the matrix in it.");
        }

        var (lines, factor) = MatlabDisplay.Undo(Brackets.Unwrap(SourceLine.Split(text)));
        var readings = Dialect.Candidates(lines).Select(dialect => Reading.Of(lines, dialect)).ToList();
        var good = readings.FindAll(reading => reading.Matrix is not null);
        if (good.Count == 0)
        {
            throw new InputException(readings.MaxBy(reading => reading.Numbers)!.Fault!);
        }

        if (good.Find(other =>
            !other.Matrix!.SelectMany(row => row).SequenceEqual(good[0].Matrix!.SelectMany(row => row))) is { } rival)
        {
            throw new InputException(
                $"line {rival.FirstLine}: the matrix can be read with {good[0].Dialect} or with {rival.Dialect}. " +
                "Save it with tabs and decimal points.");
        }

        return [.. good[0].Matrix!.Select(row => row.Select(entry => entry * factor).ToArray())];
    }

    [GeneratedRegex(@"\w+|[,;|&\t]")]
    private static partial Regex Token();

    /// <summary>What one dialect makes of the file. The one that finds most numbers has the most helpful fault.</summary>
    private sealed record Reading(Dialect Dialect, int Numbers, int FirstLine, double[][]? Matrix, string? Fault)
    {
        public static Reading Of(List<SourceLine> lines, Dialect dialect)
        {
            var rows = dialect.Split(lines);
            var numbers = rows.Sum(row => row.Numbers);
            try
            {
                var square = Grid.FindSquare(rows);
                dialect.RequireClearDecimals(square);
                return new(
                    dialect,
                    numbers,
                    square[0].Line,
                    [.. square.Select(row => row.Cells.Select(cell => cell.Value!.Value).ToArray())],
                    null);
            }
            catch (InputException fault)
            {
                return new(dialect, numbers, 0, null, fault.Message);
            }
        }
    }
}
