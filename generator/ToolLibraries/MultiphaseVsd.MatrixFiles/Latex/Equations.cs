namespace MultiphaseVsd.MatrixFiles.Latex;

/// <summary>Finds the formulas in a page of LaTeX, between its sentences and the marks of its displays.</summary>
internal static class Equations
{
    public static List<Token[]> Find(List<Token> tokens)
    {
        List<Token[]> equations = [];
        foreach (var passage in Token.Split(Sentences.ToBreaks(tokens), LatexLexer.Stop))
        {
            var pieces = Token.Split(passage, LatexLexer.Gap)
                .FindAll(piece => piece.Length > 0 && !Sentences.IsEquationNumber(piece));
            if (pieces.Count + equations.Count > Limits.Statements)
            {
                throw Limits.TooLong();
            }

            equations.AddRange(Join(pieces));
        }

        return equations;
    }

    public static bool HasMatrix(IEnumerable<Token> tokens) => tokens.Any(token => token.Is(Token.MatrixStart));

    private static bool IsOperator(Token token) => token.IsAny("=", "*", "/", "+", "-", "^", "'");

    private static bool HasEquals(IEnumerable<Token> tokens) => tokens.Any(token => token.Is("="));

    /// <summary>
    /// An operator carries a formula over a gap. Without one, a number across the gap may or may not be a factor.
    /// </summary>
    private static List<Token[]> Join(List<Token[]> pieces)
    {
        List<List<Token>> joined = [];
        foreach (var piece in pieces)
        {
            if (joined is [.., var last] && (IsOperator(piece[0]) || last[^1].IsAny("=", "*", "/", "+", "-")))
            {
                last.AddRange(piece);
            }
            else
            {
                joined.Add([.. piece]);
            }
        }

        foreach (var (before, after) in joined.Zip(joined.Skip(1)))
        {
            if (HasMatrix(before) != HasMatrix(after) && !HasEquals(after))
            {
                RequireNoFactor(HasMatrix(before) ? after : before);
            }
        }

        return joined.ConvertAll(equation => equation.ToArray());
    }

    private static void RequireNoFactor(List<Token> neighbour)
    {
        // A symbol gets its value, or a setting such as "Vdc = 560 V" a whole number.
        var isSetting = neighbour is [{ IsName: true }, { Text: "=" }, { IsNumber: true }]
            || (neighbour.SkipWhile(token => token.IsName).ToList() is [{ Text: "=" }, { IsNumber: true } number, .. var unit]
                && !number.Text.Contains('.') && unit.TrueForAll(token => token.IsName || token.Kind == TokenKind.Text));
        if (neighbour.Exists(token => token.IsNumber) && !isSetting)
        {
            throw Refusal.MayBeAFactor(neighbour[0].Line, Token.Spell(neighbour));
        }
    }
}
