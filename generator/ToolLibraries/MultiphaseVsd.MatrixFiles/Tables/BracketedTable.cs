namespace MultiphaseVsd.MatrixFiles.Tables;

/// <summary>
/// A table that stands in brackets but is no matrix of any language, since it has labels, quoted numbers or decimal commas.
/// </summary>
internal static partial class BracketedTable
{
    /// <summary>The rows, one on each line. Null unless the text is such a table and nothing else.</summary>
    public static string? Unwrap(string text)
    {
        if (Whole().Match(text) is not { Success: true } match || !SignOfATable().IsMatch(match.Groups["rows"].Value))
        {
            return null;
        }

        var rows = match.Groups["rows"].Value;
        if (rows.Contains('['))
        {
            return RowBreak().Replace(rows.Replace('\n', ' '), "\n");
        }

        // On several lines, a semicolon may as well part the cells.
        return rows.Trim().Contains('\n') ? rows : rows.Replace(';', '\n');
    }

    [GeneratedRegex(
        """^[\w\s]*[=:]?\s*\[(?<rows>([-+0-9.,;eE\s\[\]]|"[^"\[\]\n]*"|'[^'\[\]\n]*')*)\][\s;]*$""",
        RegexOptions.NonBacktracking)]
    private static partial Regex Whole();

    [GeneratedRegex("""[\[,]\s*["']|^[^.]*[0-9],[0-9]+[ \t]+-?[0-9][^.]*$""", RegexOptions.NonBacktracking)]
    private static partial Regex SignOfATable();

    [GeneratedRegex(@"\[|\]\s*,?")]
    private static partial Regex RowBreak();
}
