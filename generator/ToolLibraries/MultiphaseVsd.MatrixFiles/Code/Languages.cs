using System.Text.RegularExpressions;
using MultiphaseVsd.MatrixFiles.Expressions;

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

    /// <summary>Comments and strings say nothing of the language. This need not find them all.</summary>
    private static string WithoutRemarks(string text) => Remark().Replace(text, "");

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
