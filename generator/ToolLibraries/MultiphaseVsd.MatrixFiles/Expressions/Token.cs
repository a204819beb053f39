namespace MultiphaseVsd.MatrixFiles.Expressions;

internal enum TokenKind
{
    Number,
    Name,

    /// <summary>A string, or words that LaTeX sets as text.</summary>
    Text,

    Symbol,
    LineEnd,
}

/// <summary>The least piece of a text that has a meaning.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">As written, or for a symbol with several spellings, the usual one.</param>
/// <param name="Line">Its line in the file, from 1.</param>
/// <param name="AfterSpace">Whether white space comes before it, which in Matlab may part two entries.</param>
internal sealed record Token(TokenKind Kind, string Text, int Line, bool AfterSpace = false)
{
    public const string MatrixStart = @"\begin{matrix}";
    public const string MatrixEnd = @"\end{matrix}";

    public bool IsName => Kind == TokenKind.Name;

    public bool IsNumber => Kind == TokenKind.Number;

    public bool Opens => IsAny("(", "[", "{", MatrixStart);

    public bool Closes => IsAny(")", "]", "}", MatrixEnd);

    public bool EndsOperand => Kind is TokenKind.Number or TokenKind.Name or TokenKind.Text || Closes || Is("'");

    public bool Is(string symbol) => Kind == TokenKind.Symbol && Text == symbol;

    public bool IsAny(params ReadOnlySpan<string> symbols) => Kind == TokenKind.Symbol && symbols.Contains(Text);

    /// <summary>Keeps a stack of the brackets that are open after this token.</summary>
    public void Track(Stack<Token> brackets)
    {
        if (Opens)
        {
            brackets.Push(brackets.Count < Limits.Nesting ? this : throw Limits.TooDeep(Line));
        }
        else if (Closes)
        {
            brackets.TryPop(out _);
        }
    }

    /// <summary>Enough of the tokens' text for a message.</summary>
    public static string Spell(IEnumerable<Token> tokens) =>
        string.Concat(tokens.Take(50).Select(token => token.AfterSpace ? " " + token.Text : token.Text)).Trim();

    /// <summary>The indices of the tokens that lie in no bracket. The outermost brackets themselves are among them.</summary>
    public static IEnumerable<int> OuterIndices(IReadOnlyList<Token> tokens)
    {
        var depth = 0;
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens[index].Closes && depth > 0)
            {
                depth--;
            }

            if (depth == 0)
            {
                yield return index;
            }

            if (tokens[index].Opens)
            {
                depth++;
            }
        }
    }

    /// <summary>The lines that are not empty, without their ends.</summary>
    public static IEnumerable<Token[]> Lines(List<Token> tokens)
    {
        var ends = Enumerable.Range(0, tokens.Count).Where(index => tokens[index].Kind == TokenKind.LineEnd);
        return Between([.. tokens], ends).Where(line => line.Length > 0);
    }

    /// <summary>The runs of tokens between the separators that lie in no bracket.</summary>
    public static List<Token[]> Split(Token[] tokens, string separator) =>
        Between(tokens, OuterIndices(tokens).Where(index => tokens[index].Is(separator)));

    private static List<Token[]> Between(Token[] tokens, IEnumerable<int> separators)
    {
        int[] cuts = [-1, .. separators, tokens.Length];
        return [.. cuts.Zip(cuts.Skip(1), (before, after) => tokens[(before + 1)..after])];
    }
}
