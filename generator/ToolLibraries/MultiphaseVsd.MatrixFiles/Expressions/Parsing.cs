using Pidgin;

namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>What the grammars share.</summary>
internal static class Parsing
{
    private static readonly char[] Suffixes = [.. "fFlLuUdD"];

    public static Parser<Token, Expression> Number { get; } = Kind(TokenKind.Number).Select(NumberOf);

    public static Parser<Token, Expression> Words { get; } =
        Kind(TokenKind.Text).Select<Expression>(token => new Expression.Words(token.Line, token.Text));

    public static Parser<Token, IEnumerable<Token>> Signs { get; } = Symbol("+", "-").Many();

    public static Parser<Token, Token> Kind(TokenKind kind) => Parser<Token>.Token(token => token.Kind == kind);

    public static Parser<Token, Token> Symbol(params string[] symbols) => Parser<Token>.Token(token => token.IsAny(symbols));

    public static Parser<Token, Expression> Signed(Parser<Token, Expression> operand) =>
        Signs.Then(operand, (signs, value) => value.Signed(signs));

    /// <summary>Operands with operators of one precedence between them, taken from the left.</summary>
    public static Parser<Token, Expression> Chain(Parser<Token, Expression> operand, Dictionary<string, Operator> operators) =>
        operand.FollowedByAny(Symbol([.. operators.Keys]).Then(operand, (sign, right) => Applying(operators[sign.Text], right)));

    /// <summary>An operand, and any number of things after it, each of which makes a new operand of it.</summary>
    public static Parser<Token, Expression> FollowedByAny(
        this Parser<Token, Expression> operand, Parser<Token, Func<Expression, Expression>> suffix) =>
        operand.Then(suffix.Many(), (first, suffixes) => suffixes.Aggregate(first, (result, apply) => apply(result)));

    public static Func<Expression, Expression> Applying(Operator operation, Expression right) =>
        left => new Expression.Binary(right.Line, operation, left, right);

    /// <exception cref="InputException">The tokens are not one whole expression.</exception>
    public static Expression ParseAll(this Parser<Token, Expression> grammar, Token[] tokens)
    {
        var result = grammar.Before(Parser<Token>.End).Parse(tokens.AsSpan());
        if (result.Success)
        {
            return result.Value;
        }

        if (!result.Error!.Unexpected.HasValue)
        {
            throw Refusal.At(tokens[^1].Line, $"the formula breaks off after {Prose.Quote(tokens[^1].Text)}. Paste all of it.");
        }

        var unexpected = result.Error.Unexpected.Value;
        var rest = Token.Spell(tokens.SkipWhile(token => !ReferenceEquals(token, unexpected)));
        throw Refusal.At(unexpected.Line, $"the formula is not understood at {Prose.Quote(rest)}. {Refusal.PlainNumbers}");
    }

    /// <summary>Less C's suffix, and with Fortran's exponent letter as the usual one.</summary>
    private static Expression NumberOf(Token token)
    {
        var digits = token.Text.TrimEnd(Suffixes).Replace('d', 'e').Replace('D', 'e');
        return new Expression.Number(token.Line, double.Parse(digits, CultureInfo.InvariantCulture));
    }
}
