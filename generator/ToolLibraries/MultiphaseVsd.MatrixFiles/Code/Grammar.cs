using Pidgin;
using static MultiphaseVsd.MatrixFiles.Expressions.Expression;
using static MultiphaseVsd.MatrixFiles.Expressions.Parsing;
using static Pidgin.Parser;
using Suffix = System.Func<
    MultiphaseVsd.MatrixFiles.Expressions.Expression, MultiphaseVsd.MatrixFiles.Expressions.Expression>;

namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>The expressions of Matlab, Python and C.</summary>
internal static class Grammar
{
    private static readonly Dictionary<string, Operator> Sums = new() { ["+"] = Operator.Plus, ["-"] = Operator.Minus };

    private static readonly Dictionary<string, Operator> MatlabProducts = new()
    {
        ["*"] = Operator.MatrixTimes,
        ["/"] = Operator.MatrixDivide,
        [".*"] = Operator.Times,
        ["./"] = Operator.Divide,
    };

    /// <summary>The point of "1./3" belongs to the number here, which comes to the same.</summary>
    private static readonly Dictionary<string, Operator> Products = new()
    {
        ["*"] = Operator.Times,
        ["/"] = Operator.Divide,
        [".*"] = Operator.Times,
        ["./"] = Operator.Divide,
        ["@"] = Operator.MatrixTimes,
    };

    private static readonly Parser<Token, Token> Comma = Symbol(",");
    private static readonly Parser<Token, Token> Identifier = Kind(TokenKind.Name);
    private static readonly Parser<Token, Expression> Matlab = BuildMatlab();
    private static readonly Parser<Token, Expression> Python = BuildPython();
    private static readonly Parser<Token, Expression> C = BuildC();

    /// <exception cref="InputException">The tokens are no expression of that language.</exception>
    public static Expression Parse(Token[] tokens, Language language) => language switch
    {
        Language.Matlab => Matlab.ParseAll(tokens),
        Language.C => C.ParseAll(tokens),
        _ => Python.ParseAll(tokens),
    };

    private static Parser<Token, Expression> BuildMatlab() => Rec<Token, Expression>(expression =>
    {
        var row = expression.SeparatedAndOptionallyTerminated(Comma).Select(cells => cells.ToArray());
        var matrix = Map<Token, Token, IEnumerable<Expression[]>, Expression>(
            (open, rows) => new Blocks(open.Line, [.. rows.Where(cells => cells.Length > 0)]),
            Symbol("["),
            row.Separated(Symbol(";")).Before(Symbol("]")));
        var atom = OneOf(Parsing.Number, NameOrCall(expression), InParentheses(expression), matrix, Parsing.Words);
        var root = Symbol("√").Then(atom, Expression (sign, radicand) => new Call(sign.Line, "sqrt", [radicand]));

        // Powers and transpositions bind alike, from the left, and more tightly than a sign: -2^2 is -4.
        var suffix = OneOf(
            Symbol("'").ThenReturn<Suffix>(operand => operand.Transposed()),
            Symbol("^").Then(Signed(atom)).Select(exponent => Applying(Operator.MatrixPower, exponent)),
            Symbol(".^").Then(Signed(atom)).Select(exponent => Applying(Operator.Power, exponent)));
        var sum = Chain(Chain(Signed(atom.Or(root).FollowedByAny(suffix)), MatlabProducts), Sums);
        return sum.SeparatedAtLeastOnce(Symbol(":")).Select(parts => Range([.. parts]));
    });

    private static Parser<Token, Expression> BuildPython()
    {
        var expression = Rec<Token, Expression>(expression =>
        {
            var keyword = Try(Identifier.Before(Symbol("=")))
                .Then(expression, Expression (name, value) => new Keyword(name.Line, name.Text, value));
            var argument = keyword.Or(expression);

            // Between rows, NumPy prints no comma.
            var separator = Comma.Or(Lookahead(Symbol("[")));
            var list = Enclosed("[", PrintedRow().Or(expression.SeparatedAndOptionallyTerminated(separator)), "]");
            var atom = OneOf(Parsing.Number, NameOrCall(argument), InParentheses(Tuple(expression)), list, Parsing.Words);

            var member = Map<Token, Token, Maybe<IEnumerable<Expression>>, Suffix>(
                (name, arguments) => owner => Member(owner, name.Text, arguments.GetValueOrDefault([])),
                Symbol(".").Then(Identifier),
                InParentheses(argument.Separated(Comma)).Optional());
            var operand = atom.FollowedByAny(member.Or(Index(expression)));
            var power = operand.Then(
                Symbol("**").Then(Signed(operand)).Optional(),
                (left, exponent) => exponent.HasValue ? Applying(Operator.Power, exponent.Value)(left) : left);
            return Chain(Chain(Signed(power), Products), Sums);
        });
        return Tuple(expression);
    }

    private static Parser<Token, Expression> BuildC() => Rec<Token, Expression>(expression =>
    {
        var cast = Try(InParentheses(Identifier.Where(type => Builtins.IsFloatingType(type.Text))));
        var creation = Identifier.Where(word => word.Text == "new").Then(Identifier.Optional())
            .Then(Symbol("[", ",", "]").Many());
        var list = Enclosed("{", expression.SeparatedAndOptionallyTerminated(Comma), "}");

        // A whole number with a leading zero is octal.
        var number = Lookahead(Kind(TokenKind.Number).Where(token => token.Text is not ['0', >= '0' and <= '9', ..]))
            .Then(Parsing.Number);
        var atom = OneOf(Try(number), Try(creation).Then(list), NameOrCall(expression), InParentheses(expression), list);
        var operand = Signed(cast.SkipMany().Then(Signed(atom.FollowedByAny(Index(expression)))));
        return Chain(Chain(operand, Products), Sums);
    });

    private static Parser<Token, T> InParentheses<T>(Parser<Token, T> inner) => inner.Between(Symbol("("), Symbol(")"));

    private static Parser<Token, Expression> NameOrCall(Parser<Token, Expression> argument) => Identifier.Then(
        InParentheses(argument.SeparatedAndOptionallyTerminated(Comma)).Optional(),
        Expression (name, arguments) =>
            arguments.HasValue ? new Call(name.Line, name.Text, [.. arguments.Value]) : new Name(name.Line, name.Text));

    private static Parser<Token, Expression> Enclosed(string open, Parser<Token, IEnumerable<Expression>> items, string close) =>
        Symbol(open).Then(items.Before(Symbol(close)), Expression (start, all) => new Sequence(start.Line, [.. all]));

    private static Parser<Token, Suffix> Index(Parser<Token, Expression> expression) =>
        expression.Between(Parser<Token>.Token(open => open.Is("[") && !open.AfterSpace), Symbol("]"))
            .Select<Suffix>(index => source => new Element(index.Line, source, index));

    /// <summary>One item alone is no tuple, even with a comma after it: rows are pasted that way.</summary>
    private static Parser<Token, Expression> Tuple(Parser<Token, Expression> item) =>
        item.SeparatedAndOptionallyTerminatedAtLeastOnce(Comma).Select(all => all.ToArray())
            .Select(items => items is [var only] ? only : new Sequence(items[0].Line, items));

    /// <summary>The name may be a chain, as "T.copy" is.</summary>
    private static Expression Member(Expression owner, string name, IEnumerable<Expression> arguments)
    {
        foreach (var member in name.Split('.'))
        {
            owner = member == "T" ? owner.Transposed() : new Call(owner.Line, member, [owner, .. arguments]);
        }

        return owner;
    }

    /// <summary>
    /// NumPy prints no commas. Its rows are plain numbers, each after a space and with its sign directly before it.
    /// </summary>
    private static Parser<Token, IEnumerable<Expression>> PrintedRow()
    {
        var afterSpace = Lookahead(Parser<Token>.Token(token => token.AfterSpace));
        var negative = Symbol("-").Before(Not(afterSpace)).Then(Parsing.Number, (sign, size) => size.Signed([sign]));
        var number = Parsing.Number.Or(negative);
        var row = number.Then(Try(afterSpace.Then(number)).Many(), (first, others) => others.Prepend(first));
        return Try(row.Before(Lookahead(Symbol("]"))).Where(numbers => numbers.Count() > 2));
    }

    private static Expression Range(Expression[] parts) => parts is [var only] ? only : new Call(parts[0].Line, "colon", parts);
}
