namespace MultiphaseVsd.MatrixFiles.Tables;

/// <summary>Text, and the line of the file on which it starts.</summary>
internal sealed partial record SourceLine(int Number, string Text)
{
    /// <summary>The lines that hold more than comments and separators.</summary>
    public static List<SourceLine> Split(string text) =>
    [
        .. BlockComment().Replace(text, comment => new string('\n', comment.ValueSpan.Count('\n'))).Split('\n')
            .Select((line, index) => new SourceLine(index + 1, line.AsSpan().ContainsAny("#%/") ? WithoutComment(line) : line))
            .Where(line => !line.Text.All(" \t,;|:\"".Contains)),
    ];

    public InputException Fault(string cause) => Refusal.At(Number, cause);

    private static string WithoutComment(string line) =>
        QuotedOrComment().Replace(line, match => match.Value.StartsWith('"') ? match.Value : "");

    /// <summary>
    /// A spreadsheet's error value and the sign of a percentage start no comment: the cell must be seen to be wrong.
    /// </summary>
    [GeneratedRegex("""
        "[^"]*"|(#(?!N/A|[A-Z/0]+[!?])|(?<![0-9])%|//).*
        """)]
    private static partial Regex QuotedOrComment();

    [GeneratedRegex(
        @"(?m)^[ \t]*([%#]\{[ \t]*\n(?s:.*?)(\n[ \t]*[%#]\}|\z)|/\*(?s:.*?)(\*/|\z))", RegexOptions.NonBacktracking)]
    private static partial Regex BlockComment();
}
