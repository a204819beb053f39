namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>Cuts code into tokens, and drops its comments. Any text gives tokens, since titles stand among the code.</summary>
internal sealed partial class Lexer(string text, Language language)
{
    private readonly List<Token> tokens = [];
    private readonly Stack<Token> brackets = [];
    private int position;
    private int line = 1;
    private bool afterSpace;

    private ReadOnlySpan<char> Rest => text.AsSpan(position);

    private bool AtLineStart => tokens is [] or [.., { Kind: TokenKind.LineEnd }];

    private bool AfterOperand => tokens is [.., { EndsOperand: true }];

    public List<Token> Run()
    {
        while (position < text.Length)
        {
            if (tokens.Count > Limits.Tokens)
            {
                throw Limits.TooLong();
            }

            if (BlankLength() is var blank and > 0)
            {
                Advance(blank);
                afterSpace = true;
            }
            else
            {
                AddToken();
            }
        }

        return tokens;
    }

    private static string Usual(string symbol) => symbol switch
    {
        ".'" => "'",
        "×" or "·" or "⋅" or "∗" => "*",
        "÷" => "/",
        ":=" => "=",
        _ => symbol,
    };

    private int Length(Regex pattern)
    {
        var matches = pattern.EnumerateMatches(Rest);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    private void Advance(int length)
    {
        line += Rest[..length].Count('\n');
        position += length;
    }

    /// <summary>The length of the white space, comment or line continuation that starts here.</summary>
    private int BlankLength() => Rest switch
    {
        [not '\n' and var first, ..] when char.IsWhiteSpace(first) => 1,
        ['/', '*', ..] => LengthThrough("*/", skip: 2),
        ['%' or '#', '{', ..] when AtLineStart && Length(BlockCommentStart()) > 0 => MatlabBlockLength(),
        ['#', ..] when language == Language.C && AtLineStart && Length(Directive()) > 0 => 0,
        ['#', ..] => LineLength(),
        ['%', ..] or ['/', '/', ..] when !IsOperator() => LineLength(),
        ['.', '.', '.', ..] when language == Language.Matlab => Math.Min(LineLength() + 1, Rest.Length),
        ['\\', '\n', ..] when language != Language.Matlab => 2,
        ['"', '"', '"', ..] or ['\'', '\'', '\'', ..] when !AfterOperand => LengthThrough(Rest[..3], skip: 3),
        _ => 0,
    };

    /// <summary>% is a remainder in Python and C, and // a division in Python. Neither may pass for a comment.</summary>
    private bool IsOperator() => language switch
    {
        Language.Python => AfterOperand,
        Language.C => AfterOperand && Rest[0] == '%',
        Language.Lists => AfterOperand && (tokens[^1].Text != "]" || Length(BeforeNumber()) > 0),
        _ => false,
    };

    private int LineLength() => Rest.IndexOf('\n') is var end and >= 0 ? end : Rest.Length;

    private int LengthThrough(ReadOnlySpan<char> end, int skip) =>
        Rest[skip..].IndexOf(end) is var found and >= 0 ? skip + found + end.Length : throw UnclosedComment();

    /// <summary>Matlab's block comments nest, and their marks stand alone on a line.</summary>
    private int MatlabBlockLength()
    {
        var depth = 0;
        foreach (var mark in BlockCommentMark().EnumerateMatches(Rest))
        {
            depth += Rest.Slice(mark.Index, mark.Length).Contains('{') ? 1 : -1;
            if (depth == 0)
            {
                return mark.Index + mark.Length;
            }
        }

        throw UnclosedComment();
    }

    private InputException UnclosedComment() => Refusal.At(line, "the comment that opens here is never closed. Close it.");

    private void AddToken()
    {
        var (kind, length) = Classify();
        var spelling = Rest[..length].ToString();
        var token = new Token(kind, kind == TokenKind.Name ? spelling.Replace("::", ".") : Usual(spelling), line, afterSpace);
        token.Track(brackets);
        tokens.Add(token);
        Advance(length);
        afterSpace = kind == TokenKind.LineEnd;
    }

    private (TokenKind Kind, int Length) Classify() => Rest[0] switch
    {
        '\n' => (TokenKind.LineEnd, 1),
        '.' or (>= '0' and <= '9') when Length(Number()) is var length and > 0 => (TokenKind.Number, length),
        '_' or >= 'A' when Length(Name()) is var length and > 0 => (TokenKind.Name, length),
        '\'' when IsTransposition() => (TokenKind.Symbol, 1),
        '\'' or '"' when Length(Quoted()) is var length and > 0 => (TokenKind.Text, length),
        _ => (TokenKind.Symbol, Math.Max(1, Length(LongSymbol()))),
    };

    /// <summary>Between square brackets, a quote after a space starts the next entry.</summary>
    private bool IsTransposition() => AfterOperand && !(afterSpace && brackets.TryPeek(out var bracket) && !bracket.Is("("));

    /// <summary>A point before another, or before a sign of Matlab that works entry by entry, is not the number's.</summary>
    [GeneratedRegex(@"^([0-9]+(\.(?!\.\.|[/^']|\*[^*])[0-9]*)?|\.[0-9]+)([eEdD][-+]?[0-9]+)?([fFlLuUdD]\b)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"^[\p{L}_]\w*((\.|::)[\p{L}_]\w*)*")]
    private static partial Regex Name();

    [GeneratedRegex("""^("[^"\n]{0,999}"|'[^'\n]{0,999}')""")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^(\.[*/^']|\*\*|[-+*/<>=!~:]=|(\+\+|--)(?=[;)]|$|\n)|<<|//)")]
    private static partial Regex LongSymbol();

    [GeneratedRegex(@"^#[ \t]*(define|undef|ifdef|ifndef|if|elif|else)\b")]
    private static partial Regex Directive();

    [GeneratedRegex(@"^(%|//) *[-.0-9(]")]
    private static partial Regex BeforeNumber();

    [GeneratedRegex(@"^.\{[ \t]*\n")]
    private static partial Regex BlockCommentStart();

    [GeneratedRegex(@"(?m)^[ \t]*[%#][{}][ \t]*$")]
    private static partial Regex BlockCommentMark();
}
