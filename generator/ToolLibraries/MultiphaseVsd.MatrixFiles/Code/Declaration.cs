namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>
/// What stands before the sign of assignment: a name, perhaps with a type and sizes, or a label of several words.
/// </summary>
internal sealed class Declaration
{
    private readonly Token[] target;
    private readonly List<int> outer;

    public Declaration(Token[] target)
    {
        this.target = target;
        outer = [.. Token.OuterIndices(target)];

        // The name stands before its sizes, as in "float t[3][3] ALIGNED", or else last, as in "double[,] t".
        var names = outer.FindAll(index => target[index].IsName);
        var sized = names.Skip(1).Where(index => target.ElementAtOrDefault(index + 1)?.Is("[") == true);
        var position = sized.DefaultIfEmpty(names.LastOrDefault(-1)).First();
        Name = position < 0 ? Token.Spell(target) : target[position].Text;
        HasType = names.Count > 1;
        IsIndexed = position == 0 && target is [_, { Opens: true }, ..];
    }

    public string Name { get; }

    public bool HasType { get; }

    /// <summary>
    /// Whether a bracket follows a name that stands alone, as in "T(1, :)", but also in the label "T (Clarke)".
    /// </summary>
    public bool IsIndexed { get; }

    /// <summary>Refuses an assignment to an entry, a slice or a member, or with an unknown operator such as "**=".</summary>
    public void RequireWhole(Statement statement, Workspace workspace)
    {
        bool IsVariable(Token token) => token.IsName && workspace.Has(token.Text);
        bool IsIndex(Token token) => token.IsNumber || token.Is(":") || workspace.Peek(token.Text) is { IsScalar: true };
        if (target is [var first, .., { EndsOperand: false }] && workspace.Peek(first.Text) is not null)
        {
            throw statement.NotUnderstood();
        }

        var isMember = !workspace.Has(Name) && workspace.Peek(Name) is not null;
        var hasIndex = IsIndexed && target.Any(IsIndex);
        var isEntry = hasIndex || target.Zip(target.Skip(1)).Any(pair => IsVariable(pair.First) && pair.Second.Opens);
        var isThroughPointer = target[0].IsAny("*", "(") && target.Any(IsVariable);
        if (isMember || isThroughPointer || (isEntry && !statement.Source[0].Is("{")))
        {
            throw Refusal.At(statement.Line, $"this sets a part of a variable, which is not followed. {Refusal.PlainNumbers}");
        }
    }

    /// <summary>
    /// Holds a value to the type and sizes of C's declaration, and gives a flat array the rows that it stands for.
    /// </summary>
    public Value Fit(Value value, Workspace workspace)
    {
        var line = target[0].Line;
        if (Array.Exists(target, IsWholeType) && !Array.TrueForAll(value.Folded().Entries, double.IsInteger))
        {
            throw Refusal.At(line, "the type here is for whole numbers, but the value is not whole. Declare it as double.");
        }

        var sizes = Sizes(workspace);
        var side = (int)Math.Sqrt(value.Count);
        var fitted = value.IsFlat && side > 2 && side * side == value.Count ? new Value(side, side, value.Entries) : value;
        var fits = sizes switch
        {
            [var count] => (count ?? fitted.Count) == fitted.Count,
            [var rows, var columns] => (rows ?? fitted.Rows) == fitted.Rows && (columns ?? fitted.Columns) == fitted.Columns,
            _ => sizes.Count == 0,
        };
        return fits || !fitted.IsMatrix
            ? fitted
            : throw Refusal.At(line, $"the sizes declared here are not those of the {fitted.Size} entries. Write every entry.");
    }

    private static bool IsWholeType(Token token) =>
        token.Text is "int" or "long" or "short" or "unsigned" or "char"
        || token.Text.TrimStart('u') is ['i', 'n', 't', <= '9', ..];

    private static double? Size(Token[] tokens, Workspace workspace)
    {
        var isKnown = tokens.Length > 0 && tokens.All(token => !token.Is(",") && (!token.IsName || workspace.Has(token.Text)));
        return isKnown ? workspace.Evaluate(Grammar.Parse(tokens, Language.C))[0] : null;
    }

    /// <summary>A size is null where it is left open, or is defined in another file.</summary>
    private List<double?> Sizes(Workspace workspace)
    {
        var brackets = outer.Zip(outer.Skip(1)).Where(pair => target[pair.First].Is("["));
        return [.. brackets.Select(pair => Size(target[(pair.First + 1)..pair.Second], workspace))];
    }
}
