using System.Text;
using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Tool.MatrixFiles;

/// <summary>Rewrites the literals of Matlab, NumPy, JSON and C as one line for each row, and leaves other lines alone.</summary>
internal static partial class Brackets
{
    public static List<SourceLine> Unwrap(List<SourceLine> lines)
    {
        List<SourceLine> rows = [];
        for (var index = 0; index < lines.Count; index++)
        {
            if (Opening().Match(lines[index].Text) is not { Success: true } opening)
            {
                rows.Add(lines[index]);
                continue;
            }

            RequirePlain(lines[index], lines[index].Text[..opening.Index], Before());
            var after = ReadLiteral(lines, ref index, opening.Index, rows);
            RequirePlain(lines[index], after, After());
        }

        // Matlab's rows, pasted without their brackets.
        return rows is [var only] ? [.. only.Text.Split(';').Select(row => only with { Text = row })] : rows;
    }

    /// <summary>Dropping a factor or a transposition would silently give another matrix.</summary>
    private static void RequirePlain(SourceLine line, string text, Regex allowed)
    {
        if (!allowed.IsMatch(text))
        {
            throw line.Fault(
                $"{Prose.Quote(text.Trim())} beside the brackets may change the matrix. Work it out, and save the plain numbers.");
        }
    }

    /// <summary>
    /// Adds the rows of the literal that opens at <paramref name="start"/>, and returns what follows it on its last line.
    /// </summary>
    private static string ReadLiteral(List<SourceLine> lines, ref int index, int start, List<SourceLine> rows)
    {
        var first = lines[index];
        var row = new StringBuilder();
        int depth = 0, rowLine = 0;
        for (; index < lines.Count; index++, start = 0)
        {
            var text = NumPyScalar().Replace(lines[index].Text[start..], "$1").TrimEnd();
            var continued = text.EndsWith("...", StringComparison.Ordinal);
            for (var at = 0; at < text.Length - (continued ? 3 : 0); at++)
            {
                var c = text[at];
                depth += c is '[' or '{' ? 1 : c is ']' or '}' ? -1 : 0;
                if (c is '[' or '{' or ']' or '}' || (c == ';' && depth == 1))
                {
                    EndRow();
                }
                else
                {
                    rowLine = row.Length == 0 ? lines[index].Number : rowLine;
                    row.Append(row.Length == 0 && char.IsWhiteSpace(c) ? "" : c);
                }

                if (depth == 0)
                {
                    return text[(at + 1)..];
                }
            }

            // Within inner brackets, a long row is merely wrapped.
            if (depth == 1 && !continued)
            {
                EndRow();
            }
            else if (row.Length > 0)
            {
                row.Append(' ');
            }
        }

        throw first.Fault("the bracket that opens here is never closed. Paste the whole matrix.");

        void EndRow()
        {
            if (row.ToString().Trim(' ', '\t', ',', ';').Length > 0)
            {
                rows.Add(new(rowLine, row.ToString().Trim()));
            }

            row.Clear();
        }
    }

    /// <summary>
    /// A bracket before another, before the line's end, or before a number that is not alone. That leaves out the "[A]" of a
    /// label, the "[3x3]" or "[3 rows x 3 columns]" of a title, and the "[3]" of a declaration.
    /// </summary>
    [GeneratedRegex(
        @"[\[{]\s*([\[{]|\.\.\.|$|(np\.\w+\()?[-+]?[0-9.][0-9.eEf/+-]*\)?\s*([,;]|\s[-+.0-9]|\s\.\.\.))",
        RegexOptions.NonBacktracking)]
    private static partial Regex Opening();

    [GeneratedRegex(
        @"^(.*[=:])?\s*((\w+\.)?(array|asarray|matrix|Matrix|tensor|DataFrame|single|double)\(\s*)*$",
        RegexOptions.NonBacktracking)]
    private static partial Regex Before();

    [GeneratedRegex(@"^(\s*,\s*dtype\s*=[\w.'"" ]+)?[\s),;]*$", RegexOptions.NonBacktracking)]
    private static partial Regex After();

    [GeneratedRegex(@"np\.(?:float|int)[0-9]+\(([^()]*)\)")]
    private static partial Regex NumPyScalar();
}
