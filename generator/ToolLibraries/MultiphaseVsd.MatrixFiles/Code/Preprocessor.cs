namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>C's macros. They stand for their text, not its value: with "#define A 1+2", 2*A is 4.</summary>
internal sealed class Preprocessor
{
    private readonly Dictionary<string, Token[]> macros = [];
    private readonly List<Token> output = [];
    private int expansions;

    public static List<Token> Run(List<Token> tokens)
    {
        var preprocessor = new Preprocessor();
        foreach (var line in Token.Lines(tokens))
        {
            if (line[0].Is("#"))
            {
                preprocessor.Obey(line);
            }
            else
            {
                Array.ForEach(line, token => preprocessor.Expand(token, depth: 0));
                preprocessor.output.Add(new(TokenKind.LineEnd, "\n", line[^1].Line));
            }
        }

        return preprocessor.output;
    }

    private void Obey(Token[] directive)
    {
        switch (directive)
        {
            // The guards of a header, of a default value, for C++ and of all the file choose between no two texts.
            case [_, { Text: "ifndef" }, var name] when !macros.ContainsKey(name.Text):
            case [_, { Text: "ifdef" }, { Text: "__cplusplus" }] or [_, { Text: "if" }, { Text: "1" }]:
            case [_, { Text: "ifdef" }, _] when macros.Count == 0 && output.Count == 0:
                break;
            case [_, { Text: "undef" }, var name]:
                macros.Remove(name.Text);
                break;

            // A macro with parameters stays unknown, and is refused where it is used.
            case [_, { Text: "define" }, _, { Text: "(", AfterSpace: false }, ..]:
                break;
            case [_, { Text: "define" }, { IsName: true } name, .. var body]:
                macros[name.Text] = body;
                break;
            default:
                throw Refusal.MayChangeTheMatrix(directive[0].Line, Token.Spell(directive));
        }
    }

    private void Expand(Token token, int depth)
    {
        if (!token.IsName || !macros.TryGetValue(token.Text, out var body))
        {
            output.Add(token);
            return;
        }

        expansions += body.Length;
        if (depth > Limits.Nesting || expansions > Limits.Tokens)
        {
            throw Refusal.At(token.Line, $"the macros here expand to too much text. {Refusal.PlainNumbers}");
        }

        foreach (var part in body)
        {
            Expand(part with { Line = token.Line }, depth + 1);
        }
    }
}
