namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>
/// Decides whether a statement that has no value may be passed over, as a title or as code with another purpose. In doubt it
/// may not.
/// </summary>
internal sealed partial class SkipRules(Workspace workspace)
{
    public bool MayChangeTheMatrix(Statement statement)
    {
        var source = statement.Source;
        if (OnlyLooks(source) || ActsOnPhases(source))
        {
            return false;
        }

        if (HasLiteral(statement.Tokens) || IsStrayOperation(statement.Tokens))
        {
            return true;
        }

        // Matlab's name for the last result is not followed.
        if (source.Any(token => token.Text == "ans"))
        {
            return true;
        }

        if (statement.Mark is { Text: not ":" })
        {
            var mayBeMatrix = IsCall(source) || source.Any(token => workspace.Peek(token.Text) is { Count: > 1 });
            return mayBeMatrix && !Names.MayBeInverse(Token.Spell(statement.Target));
        }

        // A call or an operator may change any variable that it is given.
        var hasOperator = source.Any(token => token.IsAny("(", "++", "--", "<<"));
        return statement is { Mark: null, HasProse: false } && hasOperator && source.Any(IsVariable);
    }

    /// <summary>Whether a statement, run any number of times or never, can neither change a matrix nor make one.</summary>
    public bool LeavesMatricesAlone(Statement statement)
    {
        // "k[i][j] * in[j]" and "T * i_abc(:, n)" only apply the matrix to a signal.
        var all = statement.Tokens;
        var outer = Token.OuterIndices(all).Where(at => !all[at].Opens && !all[at].Closes).ToList();
        var applied = outer.Zip(outer.Skip(1), outer.Skip(2)).Where(at => all[at.Second].IsAny("*", "@")
            && Names.IsPhaseVector(all[at.Third].Text) && !workspace.Has(all[at.Third].Text)).Select(at => at.First).ToHashSet();
        bool IsHarmless(Token word, int at) => !Hidden().IsMatch(word.Text)
            && (workspace.Peek(word.Text) is not { Count: > 1 } || applied.Contains(at))
            && (!word.IsAny("[", "{") || (at > 0 && all[at - 1].EndsOperand && !word.AfterSpace));
        var mayMakeOne = statement.Mark is not null && IsCall(statement.Source) && !IsMathWord(statement.Source[0].Text);
        return !mayMakeOne && !IsRowOfNumbers(all) && !IsStrayOperation(all) && all.Where(IsHarmless).Count() == all.Length;
    }

    /// <summary>
    /// Whether this looks like the "2/3" or "T = sqrt(2/3)" that a textbook sets before a matrix, with no sign.
    /// </summary>
    public bool MayBeAFactor(Statement statement)
    {
        var source = statement.Source;
        var isCount = statement.Mark is not null && source is [{ IsNumber: true, Text: var digits }] && !digits.Contains('.');
        if (statement.HasSemicolon || statement.Mark is { Text: ":" } || isCount || Names.IsReference(Token.Spell(source)))
        {
            return false;
        }

        var hasValue = source.Any(token => token.Text.Any(char.IsAsciiDigit) || workspace.Peek(token.Text) is { IsScalar: true });
        var isOneValue = !source.Any(token => token.IsAny("[", ","));
        return source is [{ Text: "-" }] || (hasValue && isOneValue && HasOnlyKnownNames(source));
    }

    /// <summary>Such as "where T = Clarke matrix".</summary>
    public static bool IsExplanation(Statement statement) =>
        statement.Source.Length > 1
        && statement.Source.All(token => token.IsName && token.Text is not ("if" or "or" or "and" or "not"));

    public static bool IsRowOfNumbers(Token[] tokens) =>
        tokens.All(token => token.IsNumber || token.IsAny("+", "-", ","))
        && tokens.Count(token => token.IsNumber) > 2
        && tokens.Skip(1).Any(token => token.AfterSpace || token.Is(","));

    private static bool IsMathWord(string word) =>
        Builtins.Function(word) is not null || Builtins.Constant(word) is not null || LatexWord().IsMatch(word);

    private static bool IsCall(Token[] tokens) => tokens is [{ IsName: true }, { Text: "(", AfterSpace: false }, ..];

    /// <summary>One call that shows, saves or measures its arguments, or makes a signal.</summary>
    private static bool OnlyLooks(Token[] tokens) =>
        IsCall(tokens) && ReadOnlyFunction().IsMatch(Builtins.Plain(tokens[0].Text)) && Token.OuterIndices(tokens).Count() == 3;

    [GeneratedRegex(
        @"^(disp|display|print|printf|fprintf|sprintf|pprint|puts|save\w*|\w*write\w*|fopen|fclose|load|rand\w*|zeros|" +
        @"assert|allclose|isequal|det|rank|matrix_rank|cond|norm|trace|size|length|numel|len|num2str|mat2str|" +
        @"eig\w*|svd|set_printoptions|format|figure|title|linspace|(plt\.)?(plot\w*|imagesc|imshow|spy|surf|mesh|heatmap))$")]
    private static partial Regex ReadOnlyFunction();

    /// <summary>What reaches variables without naming them.</summary>
    [GeneratedRegex(@"^(eval\w*|exec|assignin|load|run|clear\w*|global\w*|goto|function|def|ans)$")]
    private static partial Regex Hidden();

    [GeneratedRegex(@"^([dt]?frac[0-9]*|sqrt[0-9]+|cdot|times|x)$")]
    private static partial Regex LatexWord();

    /// <summary>"T * i_abc" or "T * [ia; ib; ic]", which show what the matrix is for.</summary>
    private bool ActsOnPhases(Token[] tokens) => tokens switch
    {
        [{ IsName: true }, { Text: "*" }, { Text: "[" }, .. var column, { Text: "]" }] =>
            column.All(token => token.Is(";") || (token.IsName && !IsVariable(token))),
        _ => !tokens.Any(token => token.IsNumber) && tokens.Skip(1).LastOrDefault(token => token.IsName) is { } vector
            && Names.IsPhaseVector(vector.Text) && !IsVariable(vector),
    };

    private bool HasOnlyKnownNames(Token[] tokens) =>
        tokens.All(token => !token.IsName || IsVariable(token) || IsMathWord(token.Text));

    private bool IsVariable(Token token) => token.IsName && workspace.Peek(token.Text) is not null;

    /// <summary>Brackets with a row of values or a matrix of symbols, as against the "[3x3]" of a title.</summary>
    private bool HasLiteral(Token[] tokens)
    {
        int depth = 0, values = 0, words = 0;
        foreach (var token in tokens)
        {
            if (token.IsAny("[", "{"))
            {
                depth++;
            }
            else if (token.IsAny("]", "}") && depth > 0)
            {
                depth--;
            }
            else if (depth > 0)
            {
                values += token.IsNumber || IsVariable(token) ? 1 : 0;
                words += token.IsName ? 1 : 0;
            }
        }

        return values >= 3 || words >= 9;
    }

    /// <summary>A line such as "* 2/3" or ".T", which can only continue the one before it.</summary>
    private bool IsStrayOperation(Token[] tokens) => tokens switch
    {
        [{ Text: "'" }] => true,
        [{ Text: "^" or "." }, { Text: "T" or "{" or "\\" or "transpose" }, ..] => true,
        [{ Text: "*" or "/" or ".*" or "./" or "@" or "\\" }, _, ..] =>
            tokens.Any(token => token.IsNumber || IsVariable(token)) && HasOnlyKnownNames(tokens),
        _ => false,
    };
}
