namespace MultiphaseVsd.MatrixFiles.Latex;

/// <summary>Tells the words of a page from its mathematics, also where no dollar signs mark it.</summary>
internal static class Sentences
{
    /// <summary>Replaces titles, words and the ends of lines by the stops and gaps that they make.</summary>
    public static Token[] ToBreaks(List<Token> tokens)
    {
        List<Token> result = [];
        foreach (var line in Token.Lines(tokens))
        {
            var stop = new Token(TokenKind.Symbol, LatexLexer.Stop, line[0].Line);
            var gap = stop with { Text = LatexLexer.Gap };
            if (IsTitle(line))
            {
                result.Add(stop);
                continue;
            }

            if (line.Any(token => token.Is("=")))
            {
                result.Add(gap);
            }

            result.AddRange(WithoutWords(line, stop));
            if (IsFinished(line))
            {
                result.Add(gap);
            }
        }

        return [.. result];
    }

    public static bool IsEquationNumber(Token[] tokens) => tokens is [{ Text: "(" }, { IsNumber: true }, { Text: ")" }];

    private static bool IsWords(Token token) => token.Kind == TokenKind.Text;

    /// <summary>Words with no mathematics, a rule of dashes, a date or an equation's number.</summary>
    private static bool IsTitle(Token[] line)
    {
        if (line.Any(token => token.IsAny(LatexLexer.Gap, @"\frac", @"\sqrt", Token.MatrixStart)))
        {
            return false;
        }

        var isEquation = Token.Split(line, "=").Count > 1 && !(IsWords(line[0]) && IsWords(line[^1]));
        var isRule = line.Length > 2 && line.All(token => token.IsAny("-", "=", "*", "_"));
        return (line.Any(IsWords) && !isEquation) || isRule || IsEquationNumber(line) || Names.IsReference(Token.Spell(line));
    }

    /// <summary>
    /// "T = \frac23" goes on in the next line. A sentence, a lone number and a small letter's value, as in "n = 3", do not.
    /// </summary>
    private static bool IsFinished(Token[] line)
    {
        if (line.Any(token => token.Is(Token.MatrixStart)) || !line[^1].EndsOperand)
        {
            return false;
        }

        var equation = line[(Array.FindLastIndex(line, token => token.IsAny(LatexLexer.Gap, LatexLexer.Stop)) + 1)..];
        var isScalar = equation is [var name, { Text: "=" }, ..] && IsSmallLetter(name.Text);
        var isFigure = equation is [{ IsNumber: true }] or [.., { Text: ")" }, { Text: "=" }, { IsNumber: true }];
        return isScalar || isFigure || line.Any(IsWords);

        // N counts the phases as often as n does.
        static bool IsSmallLetter(string name) => name == "N" || name.TrimStart('\\').All(char.IsLower);
    }

    private static IEnumerable<Token> WithoutWords(Token[] line, Token stop)
    {
        var (depth, awaitsValue) = (0, false);
        foreach (var token in line)
        {
            if (token.IsAny(Token.MatrixStart, Token.MatrixEnd))
            {
                depth += token.Opens ? 1 : -1;
            }

            // Between a sign and its matrix, letters are a symbol, whose value is then missed.
            awaitsValue |= token.IsAny("=", "*", "/");
            awaitsValue &= !token.IsAny(LatexLexer.Gap, LatexLexer.Stop, Token.MatrixEnd);
            yield return IsWords(token) && depth == 0 && !awaitsValue ? stop : token;
        }
    }
}
