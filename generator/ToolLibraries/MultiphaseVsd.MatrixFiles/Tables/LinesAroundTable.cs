namespace MultiphaseVsd.MatrixFiles.Tables;

/// <summary>What stands around a table. Most of it is titles, labels and notes, but a factor or a transposition is not.</summary>
internal static partial class LinesAroundTable
{
    /// <summary>Applies the factors above the table, and the operations below it.</summary>
    public static Value Apply(Value table, IEnumerable<SourceLine> above, IEnumerable<SourceLine> below) =>
        below.Aggregate(above.Aggregate(table, ApplyFactor), ApplyOperation);

    /// <summary>Whether the line holds nothing but a factor, which must not be taken for a row.</summary>
    public static bool IsOperation(SourceLine line) =>
        line.Text.Length < 200 && (Factor().IsMatch(Content(line)) || Operation().IsMatch(Content(line)));

    /// <summary>Refuses an operator in the margins of a row, whose cells are about to be dropped as labels.</summary>
    public static void RequireLabels(GridRow row, int start, int end)
    {
        var left = string.Join(' ', row.Cells.Take(start).Select(cell => cell.Text)).Trim();
        var right = string.Join(' ', row.Cells.Skip(end).Select(cell => cell.Text)).Trim();
        if (LeftFactor().IsMatch(left))
        {
            throw Refusal.MayChangeTheMatrix(row.Line, left);
        }

        if (Operation().IsMatch(right))
        {
            throw Refusal.MayChangeTheMatrix(row.Line, right);
        }
    }

    private static string Content(SourceLine line) => line.Text.Trim(' ', '\t', ',', ';', '"', '$');

    private static Value ApplyFactor(Value table, SourceLine line)
    {
        var text = Content(line);
        if (Factor().Match(text) is { Success: true } factor)
        {
            var formula = factor.Groups["factor"].Value.Replace(',', '.');
            return Multiply(table, formula) ?? throw Refusal.MayChangeTheMatrix(line.Number, text);
        }

        // A formula that stands alone, such as "sqrt(2/3)" or "(2/3)".
        var isFormula = CellFormula.MayBeIn(text) || text.Contains('/');
        return isFormula ? Multiply(table, text) ?? table : table;
    }

    private static Value? Multiply(Value table, string formula)
    {
        var factor = CellFormula.Evaluate(formula, matrix: null);
        return factor is { IsScalar: true } ? Algebra.Apply(Operator.Times, factor, table) : null;
    }

    private static Value ApplyOperation(Value table, SourceLine line)
    {
        var text = Content(line);
        if (Operation().IsMatch(text))
        {
            var result = CellFormula.Evaluate("M" + Times().Replace(text, "*"), table);
            return result ?? throw Refusal.MayChangeTheMatrix(line.Number, text);
        }

        return Change().IsMatch(text) ? throw Refusal.MayChangeTheMatrix(line.Number, text) : table;
    }

    /// <summary>"2/3 *" or "T = sqrt(2/3) x ...", and also "T = k *".</summary>
    [GeneratedRegex(
        @"^([^=]*=\s*(?<factor>[^=\s*]([^=]*?[^=\s*@])??)|" +
        @"(?<factor>[-(\\]*([0-9.√]|(np\.|math\.)?sqrt|[dt]?frac)[^=\s]*?(\s?[/*]\s?\S+?)*))" +
        @"\s*([*×·]|\sx|\\cdot|\\times)\s*(\.\.\.)?$", RegexOptions.NonBacktracking)]
    private static partial Regex Factor();

    /// <summary>"* 2/3", "/ sqrt(2)" or "^T".</summary>
    [GeneratedRegex(
        @"^(\.?[*/×·]|x\s)\s*[-(]*(([0-9.]+|sqrt|√)[^\s\p{L}]*\s*)+$|^(\^\{?(T|-1|\\top)\}?|\.?'|\.T|ᵀ)$",
        RegexOptions.NonBacktracking)]
    private static partial Regex Operation();

    /// <summary>"2/3 *", "sqrt(2/3)" or "T = k *", but not the label "i1*".</summary>
    [GeneratedRegex(
        @"(^|[\s=])[-(]*([0-9.]|sqrt|√)[^\s]*\s*[*×·]$|(^|[\s=])\(?(sqrt|√)\S*$|=\s*\w+\s*[*×·]$",
        RegexOptions.NonBacktracking)]
    private static partial Regex LeftFactor();

    /// <summary>"T = T'", "T *= 2", "T(3, :) = 1" or "T.transposeInPlace();".</summary>
    [GeneratedRegex(
        @"^(>+ *)?(?<name>\p{L}\w*) *([-+*/]=|[(\[][0-9:, ]+[)\]]+ *=|=(?!.*\p{L} \p{L}).{0,200}\b\k<name>\b|" +
        @"\.(\w+(InPlace|_)\(|(swap|set[A-Z]\w*|normalize)\(|\w+(<[0-9, ]+>)?\([0-9, ]*\) *([-+*/]?=|<<|\.swap)))")]
    private static partial Regex Change();

    [GeneratedRegex(@"^x\s")]
    private static partial Regex Times();
}
