namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>
/// Writes out the commas and semicolons that Matlab reads into the spaces and line ends between square brackets.
/// </summary>
internal static class MatlabSpacing
{
    public static Token[] Separate(Token[] tokens)
    {
        List<Token> result = [];
        Stack<Token> brackets = [];
        for (var index = 0; index < tokens.Length; index++)
        {
            var token = tokens[index];
            var inMatrix = brackets.TryPeek(out var bracket) && bracket.Is("[");
            if (token.Kind == TokenKind.LineEnd)
            {
                if (inMatrix)
                {
                    result.Add(new(TokenKind.Symbol, ";", token.Line));
                }

                continue;
            }

            var next = tokens.ElementAtOrDefault(index + 1);
            if (inMatrix && token.AfterSpace && result[^1].EndsOperand && StartsEntry(token, next))
            {
                result.Add(new(TokenKind.Symbol, ",", token.Line));
            }

            result.Add(token);
            token.Track(brackets);
        }

        return [.. result];
    }

    /// <summary>[1 -2] has two entries, and [1 - 2] has one.</summary>
    private static bool StartsEntry(Token token, Token? next)
    {
        if (token.IsAny("+", "-"))
        {
            return next is { AfterSpace: false };
        }

        return token.Kind != TokenKind.Symbol || token.Opens || token.Is("√");
    }
}
