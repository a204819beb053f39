namespace MultiphaseVsd.MatrixFiles.Tables;

/// <summary>
/// What Matlab and Octave do to a matrix when they show it: take out a common factor, and break it into blocks of columns.
/// </summary>
internal static partial class MatlabDisplay
{
    public static (List<SourceLine> Lines, double Factor) Undo(List<SourceLine> lines)
    {
        double? factor = null;
        List<SourceLine> others = [];
        List<(SourceLine Title, List<SourceLine> Rows)> blocks = [];
        foreach (var line in lines)
        {
            if (CommonFactor().Match(line.Text) is { Success: true } match)
            {
                factor = factor is null
                    ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
                    : throw line.Fault("this is a second common factor. Keep one matrix in the file.");
            }
            else if (IsColumnTitle(line))
            {
                blocks.Add((line, []));
            }
            else if (IsPrompt(line) || blocks.Count == 0)
            {
                others.Add(line);
            }
            else
            {
                blocks[^1].Rows.Add(line);
            }
        }

        if (blocks.Find(block => block.Rows.Count != blocks[0].Rows.Count) is ({ } title, var rows))
        {
            throw title.Fault(
                $"these columns have {rows.Count} rows, but the first ones have {blocks[0].Rows.Count}. " +
                "Paste the whole matrix, and nothing after it.");
        }

        var joined = blocks.Take(1).SelectMany(first => first.Rows)
            .Select((line, row) => line with { Text = string.Join(' ', blocks.Select(block => block.Rows[row].Text)) });
        return ([.. others.Concat(joined).OrderBy(line => line.Number)], factor ?? 1);
    }

    public static bool IsPrompt(SourceLine line) => line.Text.TrimStart().StartsWith(">>", StringComparison.Ordinal);

    public static bool IsColumnTitle(SourceLine line) => ColumnTitle().IsMatch(line.Text);

    /// <summary>Always a power of ten. Any other factor was written by a person.</summary>
    [GeneratedRegex(@"^\s*(1(?:\.0*)?[eE][-+]?[0-9]+|10+|0\.0*10*)\s*\*\s*$", RegexOptions.NonBacktracking)]
    private static partial Regex CommonFactor();

    [GeneratedRegex(@"^\s*Columns? [0-9]+( (through|and) [0-9]+)?:?\s*$", RegexOptions.NonBacktracking)]
    private static partial Regex ColumnTitle();
}
