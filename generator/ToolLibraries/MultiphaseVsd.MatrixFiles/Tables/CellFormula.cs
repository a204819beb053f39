using MultiphaseVsd.MatrixFiles.Code;
using MultiphaseVsd.MatrixFiles.Latex;

namespace MultiphaseVsd.MatrixFiles.Tables;

/// <summary>A number that is written as a formula, in a cell of a table or beside it.</summary>
internal static partial class CellFormula
{
    /// <summary>Longer text is a note.</summary>
    private const int MostCharacters = 200;

    /// <summary>Each is parsed once for every dialect. No one types more, and no program writes any.</summary>
    private const int MostFormulas = 10_000;

    public static bool MayBeIn(string text) => Sign().IsMatch(text);

    public static bool AreWorthTrying(List<SourceLine> lines) =>
        lines.Sum(line => Sign().Count(line.Text)) is > 0 and <= MostFormulas;

    /// <summary>Null unless the text is a formula with a finite value.</summary>
    public static double? ValueOf(string text)
    {
        var value = MayBeIn(text) ? Evaluate(text, matrix: null) : null;
        return value is { IsScalar: true } && double.IsFinite(value[0]) ? value[0] : null;
    }

    /// <summary>Null if the text has no value. The name M in it stands for <paramref name="matrix"/>.</summary>
    public static Value? Evaluate(string text, Value? matrix)
    {
        // Brackets and ranges could make much work of little text, in every cell.
        if (text.Length > MostCharacters || text.AsSpan().ContainsAny("[:;,")
            || Names.IsReference(text) || Builder().IsMatch(text))
        {
            return null;
        }

        try
        {
            return Parse(text) is { } formula
                ? new Evaluator(Language.Matlab, name => name == "M" ? matrix : null).Evaluate(formula)
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>By the rules of LaTeX, or else of Matlab. A spreadsheet calls its constant.</summary>
    private static Expression? Parse(string text)
    {
        if (text.AsSpan().ContainsAny(@"\${"))
        {
            return LatexLexer.Run(text).FindAll(token => !token.Is(LatexLexer.Gap)) is [_, ..] typeset
                ? LatexGrammar.Parse([.. typeset])
                : null;
        }

        var statements = Script.Statements(text.Replace("PI()", "pi"), Language.Matlab);
        return statements is [{ Mark: null } only] ? Grammar.Parse(only.Tokens, Language.Matlab) : null;
    }

    [GeneratedRegex(@"(sqrt|sind?|cosd?)\(|√|\\[dt]?frac|\\sqrt|\\over|\$|[0-9]\^", RegexOptions.IgnoreCase)]
    private static partial Regex Sign();

    [GeneratedRegex("ones|zeros|eye|identity|range")]
    private static partial Regex Builder();
}
