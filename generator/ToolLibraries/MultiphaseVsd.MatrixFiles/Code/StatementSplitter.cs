namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>Finds where statements end.</summary>
internal sealed class StatementSplitter(List<Token> tokens, Language language)
{
    private readonly List<Statement> statements = [];
    private readonly List<Token> current = [];
    private readonly Stack<Token> brackets = [];
    private bool hasAssignment;

    /// <summary>No call in Matlab runs past its line, but a title such as "Clarke (at 100%)" leaves its bracket open.</summary>
    private bool IsInTitle => language == Language.Matlab && !hasAssignment && brackets.Count == 1 && brackets.Peek().Is("(")
        && current[0].IsName && !current[^1].IsAny("(", "]");

    public List<Statement> Run()
    {
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (token.Kind == TokenKind.LineEnd && IsInTitle)
            {
                brackets.Clear();
            }

            if (brackets.Count == 0 && Ends(token, tokens.ElementAtOrDefault(index + 1)))
            {
                End(token.Is(";"));
            }
            else if (token.Kind != TokenKind.LineEnd || (brackets.Count > 0 && language == Language.Matlab))
            {
                Add(token);
            }
        }

        if (brackets.Count > 0)
        {
            throw Refusal.At(brackets.Last().Line, "the bracket that opens here is never closed. Paste the whole matrix.");
        }

        End(hasSemicolon: false);
        return statements;
    }

    private static bool IsOperator(Token token) => token.IsAny("=", "+", "-", "*", "/", ".*", "./", "@");

    private bool Ends(Token token, Token? next)
    {
        if (token.Kind == TokenKind.LineEnd)
        {
            return !GoesOn(next);
        }

        if (token.Is(","))
        {
            // In Python a comma makes a tuple, and after a number it is within a row that has lost its brackets.
            return language is Language.Matlab or Language.C && current is not [{ IsNumber: true } or { Text: "-" }, ..];
        }

        return token.Is(";") || (language == Language.C && (token.Is("}") || OpensBlock(token, next)));
    }

    /// <summary>A line that ends in an operator is unfinished, unless it is a title between stars or dashes.</summary>
    private bool GoesOn(Token? next)
    {
        if (language == Language.C && next is not null && current.Count > 0)
        {
            var startsValue = next.Is("=") || (next.Is("{") && current is [{ IsName: true }, .., { Text: "]" }]);
            if (startsValue || (hasAssignment && IsOperator(next)))
            {
                return true;
            }
        }

        return current is [var first, ..] and [.., { EndsOperand: true }, var last] && IsOperator(last) && !first.IsAny("*", "=");
    }

    /// <summary>The brace of a function, a class or a namespace, as against that of an array.</summary>
    private bool OpensBlock(Token token, Token? next)
    {
        if (!token.Is("{") || hasAssignment || next is { Text: "{" })
        {
            return false;
        }

        if (current.Count > 0)
        {
            return !current[^1].IsAny("]", ":", "*");
        }

        return statements is [.., { HasSemicolon: false, Mark: null } header] && (header.Tokens[^1].Is(")") || IsScope(header));

        static bool IsScope(Statement header) => header.Tokens.Any(word => word.Text is "namespace" or "class" or "struct");
    }

    private void Add(Token token)
    {
        // C++ initialises without the sign.
        if (language == Language.C && brackets.Count == 0 && !hasAssignment && token.Is("{")
            && current is [{ IsName: true }, .., { Text: "]" } or { IsName: true }])
        {
            Add(token with { Text = "=" });
        }

        hasAssignment |= brackets.Count == 0 && token.Is("=");
        current.Add(token);
        token.Track(brackets);
    }

    private void End(bool hasSemicolon)
    {
        if (current.Count > 0)
        {
            // Modelica describes a variable in a string after its value.
            var isDescribed = hasAssignment && current is [.., { EndsOperand: true }, { Text: ['"', _, ..] }];
            Token[] statement = [.. isDescribed ? current[..^1] : current];
            statements.Add(new(language == Language.Matlab ? MatlabSpacing.Separate(statement) : statement, hasSemicolon));
        }

        if (statements.Count > Limits.Statements)
        {
            throw Limits.TooLong();
        }

        current.Clear();
        hasAssignment = false;
    }
}
