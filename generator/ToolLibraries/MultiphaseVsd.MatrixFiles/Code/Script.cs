namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>Follows the statements of Matlab, Python or C in their order, and gives the matrices that they leave.</summary>
internal sealed class Script
{
    private readonly Language language;
    private readonly Workspace workspace;
    private readonly SkipRules skipRules;
    private InputException? firstFault;

    private Script(Language language)
    {
        this.language = language;
        workspace = new(language);
        skipRules = new(workspace);
    }

    /// <exception cref="InputException">Something that could change a matrix is not understood.</exception>
    public static List<NamedMatrix> Read(string text)
    {
        var code = Transcript.ToCode(text);
        var language = Languages.Of(code);
        return new Script(language).Run(Statements(code, language));
    }

    public static List<Statement> Statements(string code, Language language)
    {
        var tokens = new Lexer(code, language).Run();
        return new StatementSplitter(language == Language.C ? Preprocessor.Run(tokens) : tokens, language).Run();
    }

    private List<NamedMatrix> Run(List<Statement> statements)
    {
        foreach (var (index, statement) in statements.TakeWhile(statement => !EndsTheScript(statement)).Index())
        {
            if (index > 0 && statement.Tokens[0].IsAny("[", "{") && skipRules.MayBeAFactor(statements[index - 1]))
            {
                throw Refusal.MayBeAFactor(statements[index - 1].Line, statements[index - 1].Text);
            }

            try
            {
                Follow(
                    statement.Tokens is [{ Text: "return" }, _, ..] ? new(statement.Tokens[1..], hasSemicolon: true) : statement);
            }
            catch (InputException) when (workspace.MatrixCount > 0 && statements.Skip(index).All(skipRules.LeavesMatricesAlone))
            {
                break;
            }
        }

        var results = workspace.Results();
        if (firstFault is not null && !results.Exists(result => result.Value.IsMatrix))
        {
            throw firstFault;
        }

        return results;
    }

    /// <summary>In the other languages, "return" only ends a function.</summary>
    private bool EndsTheScript(Statement statement) => language == Language.Matlab && statement.Tokens is [{ Text: "return" }];

    private void Follow(Statement statement)
    {
        if (Keywords.TryObey(statement, workspace) || statement.Source.Length == 0 || SkipRules.IsExplanation(statement))
        {
            return;
        }

        if (SkipRules.IsRowOfNumbers(statement.Tokens))
        {
            throw Refusal.At(statement.Line, "these numbers stand outside the brackets. Keep either the code or the table.");
        }

        if (statement.Mark is null or { Text: ":" } || statement.Target.Length == 0)
        {
            Show(statement);
        }
        else if (Token.Split(statement.Target, "=").Count > 1 || statement.Target[0].Is("["))
        {
            Spoil(statement, statement.NotUnderstood());
        }
        else if (language != Language.C && Token.Split(statement.Target, ",") is { Count: > 1 } targets)
        {
            AssignEach(statement, targets);
        }
        else
        {
            Assign(statement);
        }
    }

    /// <summary>A value with a label or with no name at all. Each is a matrix of its own.</summary>
    private void Show(Statement statement)
    {
        try
        {
            // YAML and Markdown put a dash before each row of a list. Before a whole matrix, it may as well be a sign.
            var isItem = statement.Tokens is [{ Text: "-" }, { Text: "[", AfterSpace: true }, ..];
            var value = workspace.Evaluate(Grammar.Parse(isItem ? statement.Tokens[1..] : statement.Source, language));
            if (isItem && value.IsMatrix)
            {
                throw statement.NotUnderstood();
            }

            if (value.Count > 1 && statement.Source.Length > 1)
            {
                workspace.Show(Token.Spell(statement.Target), statement.Line, value);
            }
        }
        catch (InputException) when (!skipRules.MayChangeTheMatrix(statement))
        {
            // A title or a note.
        }
    }

    private void Assign(Statement statement)
    {
        var target = new Declaration(statement.Target);
        target.RequireWhole(statement, workspace);
        try
        {
            var value = workspace.Evaluate(NewValue(statement, target.Name));
            if (language == Language.C && statement.Mark!.Is("=") && (target.HasType || target.IsIndexed))
            {
                workspace.Declare(target.Name, statement.Line, target.Fit(value, workspace));
            }
            else
            {
                workspace.Assign(target.Name, statement.Line, value);
            }
        }
        catch (InputException fault)
        {
            Spoil(statement, fault);
        }
    }

    /// <summary>Python's "c, s = cos(x), sin(x)", whose values are all worked out first.</summary>
    private void AssignEach(Statement statement, List<Token[]> targets)
    {
        var sources = Token.Split(statement.Source, ",");
        var isPairwise = sources.Count == targets.Count && sources.TrueForAll(source => source.Length > 0);
        if (isPairwise && statement.Mark!.Is("=") && targets.TrueForAll(target => target is [{ IsName: true }]))
        {
            var values = sources.ConvertAll(source => workspace.Evaluate(Grammar.Parse(source, language)));
            foreach (var (target, value) in targets.Zip(values))
            {
                workspace.Assign(target[0].Text, statement.Line, value);
            }
        }
        else
        {
            Spoil(statement, statement.NotUnderstood());
        }
    }

    private Expression NewValue(Statement statement, string name)
    {
        // Python changes an array in place, and with it every other name for the same memory.
        var mayBeShared = workspace.Peek(name) is { Count: > 1 } old && (!old.IsMatrix || workspace.MatrixCount > 1);
        return mayBeShared && language != Language.Matlab && !statement.Mark!.Is("=")
            ? throw statement.NotUnderstood()
            : Grammar.Parse(statement.Formula(name), language);
    }

    /// <summary>
    /// An assignment that is not understood is refused at once if it may concern a matrix, and else once it is needed.
    /// </summary>
    private void Spoil(Statement statement, InputException fault)
    {
        var names = statement.Target.Where(token => token.IsName).Select(token => token.Text).ToList();
        if (skipRules.MayChangeTheMatrix(statement) || names.Exists(name => workspace.Peek(name) is { Count: > 1 }))
        {
            throw fault;
        }

        names.ForEach(name => workspace.Spoil(name, fault));
        if (statement.Source.Any(token => token.Opens))
        {
            firstFault ??= fault;
        }
    }
}
