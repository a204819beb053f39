namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>Takes off what a console or Markdown puts around code. Every line keeps its number.</summary>
internal static partial class Transcript
{
    public static string ToCode(string text)
    {
        var typed = TypedAssignment().Matches(text).Select(match => match.Groups["name"].Value).ToHashSet();
        var withoutEchoes = Echo().Replace(text, match =>
            typed.Contains(match.Groups["name"].Value) ? new string('\n', match.ValueSpan.Count('\n')) : match.Value);
        var code = Prompt().Replace(withoutEchoes, "");
        return text.Contains(">>>", StringComparison.Ordinal) ? PythonContinuation().Replace(code, "") : code;
    }

    /// <summary>Without a semicolon, so that Matlab shows the result.</summary>
    [GeneratedRegex(@"(?m)^>> *(?<name>\w+) *=(.*[^; \n])? *$", RegexOptions.NonBacktracking)]
    private static partial Regex TypedAssignment();

    [GeneratedRegex(@"(?m)^(?<name>\w+) =\n+( [-+*.0-9e \t]+\n+| *Columns? [0-9].*\n+)+", RegexOptions.NonBacktracking)]
    private static partial Regex Echo();

    [GeneratedRegex(
        @"(?m)^[ \t]*(K?>>>?|-->|octave(:[0-9]+)?>|(In |Out)\[[0-9]+\]:|\.\.\.:|(```|~~~)\w*[ \t]*$)|[`$]",
        RegexOptions.NonBacktracking)]
    private static partial Regex Prompt();

    [GeneratedRegex(@"(?m)^\.\.\. ")]
    private static partial Regex PythonContinuation();
}
