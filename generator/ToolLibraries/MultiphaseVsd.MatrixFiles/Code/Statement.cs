namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>One statement of code, or one line of the titles and notes among it.</summary>
internal sealed class Statement
{
    public Statement(Token[] tokens, bool hasSemicolon)
    {
        (Tokens, HasSemicolon) = (tokens, hasSemicolon);
        var outer = Token.OuterIndices(tokens).ToList();
        var mark = outer.FindLastIndex(index => tokens[index].IsAny("=", "+=", "-=", "*=", "/="));
        if (mark < 0)
        {
            mark = outer.FindLastIndex(index => tokens[index].Is(":"));
        }

        if (mark < 0)
        {
            (Target, Source) = ([], tokens);
        }
        else
        {
            (Target, Mark, Source) = (tokens[..outer[mark]], tokens[outer[mark]], tokens[(outer[mark] + 1)..]);
        }

        HasProse = outer.Exists(index => index > 0 && tokens[index].IsName && tokens[index - 1].IsName);
    }

    public Token[] Tokens { get; }

    public bool HasSemicolon { get; }

    /// <summary>What stands before <see cref="Mark"/>: a variable, a declaration or a label.</summary>
    public Token[] Target { get; }

    /// <summary>The sign of assignment, or the colon after a label.</summary>
    public Token? Mark { get; }

    /// <summary>What gives the value: all of the statement, if it has no <see cref="Mark"/>.</summary>
    public Token[] Source { get; }

    /// <summary>Whether two words follow each other outside brackets, as they do in no formula.</summary>
    public bool HasProse { get; }

    public int Line => Tokens[0].Line;

    public string Text => Token.Spell(Tokens);

    /// <summary>The new value of the variable: "T *= x" gives "T * (x)".</summary>
    public Token[] Formula(string name) => Mark!.Is("=")
        ? Source
        : [new(TokenKind.Name, name, Line), Symbol(Mark.Text[..1]), Symbol("("), .. Source, Symbol(")")];

    public InputException NotUnderstood() => Refusal.MayChangeTheMatrix(Line, Text);

    private Token Symbol(string text) => new(TokenKind.Symbol, text, Line);
}
