namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>Tells code from a table, and one language from another, by what only they would write.</summary>
internal static partial class Languages
{
    /// <summary>Whether the text has a matrix or a row in brackets.</summary>
    public static bool HasLiteral(string text)
    {
        var code = WithoutRemarks(text);
        return Literal().IsMatch(code) || AssignedRows().IsMatch(code);
    }

    /// <summary>Whether the text has formulas that could give a matrix, such as "T = eye(3)".</summary>
    public static bool HasFormula(string text) => Formula().IsMatch(WithoutRemarks(text));

    /// <summary>A quotient such as 1/2 that C would cut to a whole number; null if there is none, or the text is not C.</summary>
    public static string? WholeDivision(string text) => !SignOfC().IsMatch(WithoutRemarks(text)) ? null
        : Quotient().Matches(Remark().Replace(text, remark => remark.Value is ['#', 'd', ..] ? remark.Value : ""))
            .FirstOrDefault(match => Whole(match.Groups[1]) % Whole(match.Groups[2]) != 0)?.Value;

    /// <summary>Equations have no brackets to go by.</summary>
    public static Language OfEquations(string text) => SignOfC().IsMatch(text) ? Language.C : Language.Matlab;

    public static Language Of(string text)
    {
        var code = WithoutRemarks(text);
        var hasLists = NestedLists().IsMatch(code);
        if (PythonLibrary().IsMatch(code) && (hasLists || !(MatlabRows().IsMatch(code) || Initialiser().IsMatch(code))))
        {
            return Language.Python;
        }

        if (Initialiser().IsMatch(code))
        {
            return Language.C;
        }

        return hasLists && !MatlabRows().IsMatch(code) && !Transposition().IsMatch(code) ? Language.Lists : Language.Matlab;
    }

    private static long Whole(Group digits) => long.Parse(digits.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"#define|\b(float(32|64)?(_t)?|double)[ *\[]+[A-Za-z_,\]]|[0-9.]f\b|sqrtf|->")]
    private static partial Regex SignOfC();

    /// <summary>After a product, a cast or a quotient, the numerator is no longer whole.</summary>
    [GeneratedRegex(@"(?<![\w.]|[*/)]\s?-?)([0-9]{1,9}) ?/ ?([1-9][0-9]{0,8})(?![\w.])")]
    private static partial Regex Quotient();

    /// <summary>Comments and strings say nothing of the language. This need not find them all.</summary>
    public static string WithoutRemarks(string text) => Remark().Replace(text, "");

    [GeneratedRegex(
        """(?m)^[ \t]*[%#]\{[ \t]*\n(?s:.*?)(\n[ \t]*[%#]\}|\z)|/\*(?s:.*?)(\*/|\z)|"[^"\n]*"|(%|#|//).*""",
        RegexOptions.NonBacktracking)]
    private static partial Regex Remark();

    /// <summary>
    /// A bracket before another, before the line's end, or before a number that is not alone. That leaves out the "[A]" of a
    /// label, the "[3x3]" or "[3 rows x 3 columns]" of a title, and the "[1,]" with which R numbers a row.
    /// </summary>
    [GeneratedRegex(
        @"(?m)[\[{][ \t]*([\[{]|\.\.\.|$|[-+]?[0-9.][0-9.eEf/+-]*[ \t]*(;|,[^\]]|[ \t][-+.0-9]))", RegexOptions.NonBacktracking)]
    private static partial Regex Literal();

    /// <summary>An assignment with a bracket that has several rows, or goes on in the next line.</summary>
    [GeneratedRegex(@"=.*[\[{]([^\]}\n]*\n|[^\]}\n]*[0-9][^\]}\n]*;)", RegexOptions.NonBacktracking)]
    private static partial Regex AssignedRows();

    [GeneratedRegex(@"(?m)(=|^[ \t]*([\[{]|np\.))[^\n]*[\])}]|^[ \t]*[-+.0-9(s].*\*[ \t]*\[", RegexOptions.NonBacktracking)]
    private static partial Regex Formula();

    [GeneratedRegex(
        @"(?m)\b(np|numpy|jnp|math|sympy|torch|pd)\.\w\w|^[ \t]*(import (numpy|math|sympy)|from [\w.]+ import )|\barray\(",
        RegexOptions.NonBacktracking)]
    private static partial Regex PythonLibrary();

    /// <summary>Only Matlab has semicolons between square brackets, or assigns numbers with nothing between them.</summary>
    [GeneratedRegex(@"\[([^\[\]]|\[[^\[\]]*\])*;|= *\[ *([-+]?[.0-9]+ +){2}[-+]?[.0-9]", RegexOptions.NonBacktracking)]
    private static partial Regex MatlabRows();

    [GeneratedRegex(@"\{\s*\{|\]\s*=\s*\{|\{\s*[-+]?[.0-9][^{}]*,", RegexOptions.NonBacktracking)]
    private static partial Regex Initialiser();

    [GeneratedRegex(@"\[\s*\[|\]\s*,\s*\[|[\w)] ?\*\* ?[-0-9(]", RegexOptions.NonBacktracking)]
    private static partial Regex NestedLists();

    [GeneratedRegex(@"(?m)\]\.?'|= *\w+\.?';? *$", RegexOptions.NonBacktracking)]
    private static partial Regex Transposition();
}
