using Pidgin;
using static MultiphaseVsd.MatrixFiles.Expressions.Expression;
using static MultiphaseVsd.MatrixFiles.Expressions.Parsing;
using static Pidgin.Parser;

namespace MultiphaseVsd.MatrixFiles.Latex;

/// <summary>Mathematics as it is typeset. What a reader could take in two ways, such as 1/2\pi, is not accepted.</summary>
internal static class LatexGrammar
{
    private static readonly Parser<Token, Expression> Formula = Rec<Token, Expression>(Build);

    /// <exception cref="InputException">The tokens are no formula.</exception>
    public static Expression Parse(Token[] tokens)
    {
        // Brackets that are nested too deeply would overflow the parser's stack.
        Stack<Token> brackets = [];
        Array.ForEach(tokens, token => token.Track(brackets));
        return Formula.ParseAll(tokens);
    }

    private static Parser<Token, Expression> Build(Parser<Token, Expression> formula)
    {
        var name = Kind(TokenKind.Name).Select<Expression>(token => new Name(token.Line, token.Text));
        var braces = formula.Between(Symbol("{"), Symbol("}"));
        var parentheses = formula.Between(Symbol("("), Symbol(")"));
        var brackets = parentheses.Or(formula.Between(Symbol("["), Symbol("]")));
        var digit = Lookahead(Parser<Token>.Token(token => token is { IsNumber: true, Text.Length: 1 })).Then(Parsing.Number);
        var argument = OneOf(braces, digit, name);

        var fraction = Symbol(@"\frac").Then(argument)
            .Then(argument, (above, below) => Applying(Operator.MatrixDivide, below)(above));
        var root = Symbol(@"\sqrt").Then(argument.Or(parentheses)).Select<Expression>(radicand => Apply("sqrt", radicand));
        var exponent = Symbol("^").Then(argument).Select(power => Applying(Operator.MatrixPower, power));
        var suffix = OneOf(
            exponent,
            Symbol("'").ThenReturn<Func<Expression, Expression>>(operand => operand.Transposed()),
            Symbol("°").ThenReturn<Func<Expression, Expression>>(angle => Apply("deg2rad", angle)));
        var number = Parsing.Number.FollowedByAny(suffix);
        var symbolic = OneOf(fraction, root, name, braces, brackets).FollowedByAny(suffix);
        var matrix = Matrix(formula).FollowedByAny(suffix);

        // Without brackets, a function takes all that follows it up to the next sign or function: \cos 2\alpha.
        var angle = brackets.Or(braces).Or(Juxtaposed(number.Or(symbolic), symbolic).Before(Not(Symbol("/", "*"))));
        var function = Symbol(@"\sin", @"\cos", @"\tan")
            .Then(angle, Expression (command, value) => Apply(command.Text[1..], value))
            .Before(Not(Symbol("^", "°")));
        var later = OneOf(symbolic, function, matrix);
        var run = Juxtaposed(number.Or(later), later);

        // 2/3 before a matrix is its factor. Before anything else, it is not clear where the divisor ends.
        var startsMatrix = Try(Lookahead(Symbol("(", "[").Optional().Then(Symbol(Token.MatrixStart))));
        var step = OneOf(
            Symbol("*").Then(Signed(run)).Select(right => Applying(Operator.MatrixTimes, right)),
            Symbol("/").Then(number.Or(later)).Select(right => Applying(Operator.MatrixDivide, right)),
            startsMatrix.Then(run).Select(right => Applying(Operator.MatrixTimes, right)));
        var sum = Chain(Signed(run.FollowedByAny(step)), new() { ["+"] = Operator.Plus, ["-"] = Operator.Minus });
        return Chain(sum, new() { [@"\over"] = Operator.MatrixDivide });
    }

    private static Parser<Token, Expression> Matrix(Parser<Token, Expression> formula)
    {
        var empty = Lookahead(Parser<Token>.Any).Select<Expression>(next => new Words(next.Line, ""));
        var label = Parsing.Words.Before(Parser<Token>.Token(token => !token.IsAny("&", @"\\", Token.MatrixEnd)).SkipMany());
        var row = OneOf(label, formula, empty).SeparatedAtLeastOnce(Symbol("&"))
            .Select(cells => cells.Reverse().SkipWhile(cell => cell is Words { Text: "" }).Reverse().ToArray());
        return Symbol(Token.MatrixStart).Then(
            row.SeparatedAtLeastOnce(Symbol(@"\\")).Before(Symbol(Token.MatrixEnd)),
            Expression (start, rows) => new Blocks(start.Line, [.. rows.Where(cells => cells.Length > 0)]));
    }

    private static Parser<Token, Expression> Juxtaposed(Parser<Token, Expression> first, Parser<Token, Expression> later) =>
        first.FollowedByAny(later.Select(right => Applying(Operator.MatrixTimes, right)));

    private static Call Apply(string function, Expression argument) => new(argument.Line, function, [argument]);
}
