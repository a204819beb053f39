namespace MultiphaseVsd.MatrixFiles.Latex;

/// <summary>Cuts LaTeX into tokens, and drops what only shapes the page.</summary>
internal sealed partial class LatexLexer
{
    /// <summary>Where mathematics starts or stops, or a wide gap. A formula may yet go on after it.</summary>
    public const string Gap = "$";

    /// <summary>Where a sentence interrupts the formulas.</summary>
    public const string Stop = ".";

    private readonly List<Token> tokens = [];
    private readonly bool linesAreRows;
    private int line = 1;
    private int matrixDepth;

    private LatexLexer(string text) => linesAreRows = !text.Contains(@"\\", StringComparison.Ordinal);

    public static List<Token> Run(string text)
    {
        // An argument without braces is a single digit: \frac12 is a half.
        var braced = FractionDigits().Replace(text, match =>
            @"\frac" + string.Concat(match.Groups["digit"].Captures.Select(digit => $"{{{digit.Value}}}")));
        var lexer = new LatexLexer(text);
        for (var match = Piece().Match(braced); match.Success; match = match.NextMatch())
        {
            lexer.Add(match);
            lexer.line += match.ValueSpan.Count('\n');
            if (lexer.tokens.Count > Limits.Tokens)
            {
                throw Limits.TooLong();
            }
        }

        return lexer.tokens;
    }

    [GeneratedRegex(@"\\[dtc]?frac( *(?<digit>[0-9])){1,2}")]
    private static partial Regex FractionDigits();

    [GeneratedRegex(
        """
        (?<number> (?![1-9][0-9]{0,2},[0-9]{3}\b) [0-9]+ (,|\{,\}) [0-9]+
            | ([0-9]+(\.[0-9]+ | \.(?=\ *(&|\\\\)))? | \.[0-9]+) ([eE][-+]?[0-9]+)? )
        | (?<blank> [^\S\n]+ | %.* | ~ | `+(latex|tex|math)? | \\[,;:!\ ] | \\(left|right)\.
            | \\(h?phantom|[hv]space\*?|label|tag|cline|color) \{[^{}]*\}
            | \\(left|right|[bB]igg?[lr]?|displaystyle|textstyle|hline|nonumber|notag|centering|small|rm|bf)(?![a-zA-Z]) )
        | (?<open> \\begin\{ ([pbB]?(small)?matrix (\*\}(\[[lcr]\])? | \}) | array\} \s* \{ ([^{}]|\{[^{}]{0,40}\}){0,999} \}) )
        | (?<close> \\end\{ ([pbB]?(small)?matrix\*? | array) \} )
        | (?<row> \\\\ (\[[^\]\n]{1,20}\])? | \\cr\b | \\(?=\n) )
        | (?<gap> \$ | \\[\[\]()] | \\q?quad\b
            | \\(begin|end) \{ (equation|align|aligned|gather|gathered|split|eqnarray|multline|displaymath|math) \*? \} )
        | (?<degree> ° | \^ \s* (\\circ | \{ \s* \\circ \s* \}) | \\degree\b )
        | (?<transpose> ' | \^ \s* (?<brace>\{)? \s* (\\(mathrm|mathsf|text|rm)\s*)? (T|\{T\}|\\top|\\intercal) \s* (?(brace)\}) )
        | (?<stop> \\(begin|end)\{(document|center|table|figure|frame)\}(\[\w*\])? | \\(maketitle|noindent|item)\b | \#.*
            | https?://\S+
            | \\(documentclass|usepackage|(sub)*section\*?|paragraph|caption|title|author|date|cite|eqref|ref|setlength|setcounter
                |renewcommand\{?\\arraystretch\}?) (\[[^\]\n]{0,99}\])? (\{[^{}]*\})+ )
        | (?<name> (\\(text|operatorname)\{)? (p?inv|det|diag|adj|transpose) \}? (?=\ *(\\left)?\() )
        | (?<text> \\(text|textbf|textit|textrm|emph|mbox) \{[^{}]*\} | "[^"\n]{0,99}" )
        | (?<prose> (?!(sqrt|sin|cos|tan|pi)\b) \p{L}{2,} )
        | (?<name> (\\(math[a-z]{2,3}|boldsymbol|bm|pmb|underline|vec)\s*\{[^{}]{1,20}(\{[^{}]{1,20}\})?\}
                | \\[a-zA-Z]+ | [a-z]{2,} | \p{L})
            (_ (\{ ([^{}]|\{[^{}]{0,40}\}){0,40} \} | \\[a-zA-Z]+ | \w))? )
        | \\[{}] | \n | .
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Piece();

    private void Add(Match match)
    {
        bool Is(string group) => match.Groups[group].Success;
        var text = match.Value;
        if (Is("number"))
        {
            tokens.Add(new(TokenKind.Number, text.Replace("{,}", ".").Replace(',', '.'), line));
        }
        else if (Is("name"))
        {
            AddName(text);
        }
        else if (Is("text") || Is("prose"))
        {
            tokens.Add(new(TokenKind.Text, text, line, AfterSpace: true));
        }
        else if (text == "\n" && matrixDepth == 0)
        {
            tokens.Add(new(TokenKind.LineEnd, "", line));
        }
        else if (!Is("blank"))
        {
            AddSymbol(match);
        }
    }

    private void AddName(string text) => tokens.Add(text switch
    {
        @"\cdot" or @"\times" or @"\ast" => new(TokenKind.Symbol, "*", line),
        @"\div" => new(TokenKind.Symbol, "/", line),
        @"\approx" or @"\equiv" or @"\triangleq" or @"\coloneqq" => new(TokenKind.Symbol, "=", line),
        @"\lbrack" => new(TokenKind.Symbol, "[", line),
        @"\rbrack" => new(TokenKind.Symbol, "]", line),
        @"\frac" or @"\dfrac" or @"\tfrac" or @"\cfrac" or @"\nicefrac" or @"\sfrac" => new(TokenKind.Symbol, @"\frac", line),
        @"\sqrt" or @"\sin" or @"\cos" or @"\tan" => new(TokenKind.Symbol, text, line),
        "sqrt" or "sin" or "cos" or "tan" => new(TokenKind.Symbol, @"\" + text, line),
        @"\over" => new(TokenKind.Symbol, text, line),
        @"\pi" => new(TokenKind.Name, "π", line),
        _ => new Token(TokenKind.Name, text, line),
    });

    private void AddSymbol(Match match)
    {
        bool Is(string group) => match.Groups[group].Success;
        var inMatrix = matrixDepth > 0;
        var symbol = match.Value switch
        {
            _ when Is("open") => Token.MatrixStart,
            _ when Is("close") => Token.MatrixEnd,
            _ when Is("degree") => "°",
            _ when Is("transpose") => "'",
            _ when Is("stop") => Stop,
            _ when Is("row") => inMatrix ? @"\\" : Gap,
            _ when Is("gap") => inMatrix ? null : Gap,
            "\n" => linesAreRows ? @"\\" : null,
            "&" => inMatrix ? "&" : null,
            "," or ";" or ":" when !inMatrix => Stop,
            "×" or "·" or "⋅" => "*",
            "√" => @"\sqrt",
            @"\{" or @"\}" => match.Value[1..],
            var other => other,
        };
        matrixDepth = symbol switch
        {
            Token.MatrixStart => matrixDepth + 1,
            Token.MatrixEnd => Math.Max(0, matrixDepth - 1),
            _ => matrixDepth,
        };
        if (symbol is not null)
        {
            tokens.Add(new(TokenKind.Symbol, symbol, line));
        }

        // Many authors set the name of a matrix in brackets, or as a matrix of its own.
        if (tokens is [.., { Text: "[" or Token.MatrixStart }, { IsName: true } name, { Text: "]" or Token.MatrixEnd }])
        {
            tokens.RemoveRange(tokens.Count - 3, 3);
            tokens.Add(name);
        }
    }
}
