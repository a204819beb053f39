using static MultiphaseVsd.MatrixFiles.Expressions.Expression;

namespace MultiphaseVsd.MatrixFiles.Latex;

/// <summary>Gives the matrices of a page of LaTeX, each with all that its side of the equation does to it.</summary>
internal sealed partial class LatexFile
{
    private readonly Workspace workspace = new(Language.Latex);

    public static bool Holds(string text) => Environment().IsMatch(text);

    /// <exception cref="InputException">Something that could change a matrix is not understood.</exception>
    public static List<NamedMatrix> Read(string text)
    {
        var equations = Equations.Find(LatexLexer.Run(text));
        var file = new LatexFile();

        // A symbol is as often explained after the matrix as before it.
        foreach (var equation in equations.Where(equation => !Equations.HasMatrix(equation)))
        {
            file.DefineSymbol(Token.Split(equation, "="));
        }

        equations.ForEach(file.Follow);
        return file.workspace.Results();
    }

    [GeneratedRegex(@"(?m)^[^%\n]*\\begin\{(\w*matrix\*?|array)\}", RegexOptions.NonBacktracking)]
    private static partial Regex Environment();

    private void DefineSymbol(List<Token[]> sides)
    {
        if (sides is not [[{ IsName: true } name], { Length: > 0 } source, ..])
        {
            return;
        }

        try
        {
            var value = workspace.Evaluate(LatexGrammar.Parse(source));
            if (workspace.Has(name.Text) && workspace.Peek(name.Text)?[0] != value[0])
            {
                throw Refusal.At(name.Line, "this symbol has another value elsewhere in the file. Keep one of them.");
            }

            workspace.Assign(name.Text, name.Line, value);
        }
        catch (InputException fault)
        {
            workspace.Spoil(name.Text, fault);
        }
    }

    private void Follow(Token[] equation)
    {
        var sides = Token.Split(equation, "=").FindAll(side => side.Length > 0);

        // "K u = M u" says that K is M.
        var vector = sides is [[_, .. var left], [_, .. var right]]
            ? left.Reverse().Zip(right.Reverse()).TakeWhile(pair => pair.First.Text == pair.Second.Text)
                .Select(pair => pair.First).TakeWhile(token => token.IsName || token.IsAny("(", ")", "*")).ToList()
            : [];
        sides = vector.Exists(token => token.IsName) ? sides.ConvertAll(side => side[..^vector.Count]) : sides;
        var name = sides.Count > 1 && !Equations.HasMatrix(sides[0]) ? Token.Spell(sides[0]) : "";
        foreach (var side in sides)
        {
            if (Equations.HasMatrix(side))
            {
                DeclareMatrix(name, side);
            }
            else if (side != sides[0] && side.Any(IsMatrixName))
            {
                Derive(name, side);
            }
        }
    }

    private bool IsMatrixName(Token token) => workspace.Peek(token.Text) is { IsMatrix: true };

    private void DeclareMatrix(string name, Token[] side)
    {
        var whole = LatexGrammar.Parse(side);
        if (WithoutVector(whole) is { } formula and not Name)
        {
            // What a matrix makes of a vector is a vector, so that name is only a label.
            Action<string, int, Value> add = ReferenceEquals(formula, whole) ? workspace.Declare : workspace.Show;
            add(name, side[0].Line, workspace.Evaluate(WithoutLabels(formula)));
        }
    }

    /// <summary>A later equation may give the matrix a new value. One that only uses it, on other symbols, is a note.</summary>
    private void Derive(string name, Token[] side)
    {
        try
        {
            workspace.Assign(name, side[0].Line, workspace.Evaluate(LatexGrammar.Parse(side)));
        }
        catch (InputException) when (workspace.Peek(name) is not { IsMatrix: true } && !side.Any(token => token.IsNumber))
        {
            // A note.
        }
    }

    /// <summary>Leaves out the column of symbols that the matrix acts on. Null if there is nothing but such a column.</summary>
    private Expression? WithoutVector(Expression formula) => formula switch
    {
        Binary { Operator: Operator.MatrixTimes } product when IsVector(product.Right) => product.Left,
        Binary { Operator: Operator.MatrixTimes } product when WithoutVector(product.Right) is { } rest =>
            ReferenceEquals(rest, product.Right) ? product : product with { Right = rest },
        _ => IsVector(formula) ? null : formula,
    };

    private bool IsVector(Expression formula) => formula switch
    {
        Blocks { Rows.Length: > 1 } column => column.Rows.All(row => row is [var cell] && IsLabel(cell)),
        Call { Function: "transpose", Arguments: [Blocks { Rows: [var row] }] } => row.All(IsLabel),
        Name name => IsLabel(name) && Names.IsPhaseVector(name.Text),
        _ => false,
    };

    private bool IsLabel(Expression cell) => cell switch
    {
        Words => true,
        Name name => Builtins.Constant(name.Text) is null && !workspace.Has(name.Text),

        // A function of time, as in i_a(t).
        Binary { Operator: Operator.MatrixTimes, Left: Name quantity, Right: Name { Text: "t" } } => IsLabel(quantity),
        _ => false,
    };

    /// <summary>Drops a first row and a first column that only name the others.</summary>
    private Expression WithoutLabels(Expression formula)
    {
        if (formula is not Blocks { Rows: [var header, _, _, ..] rows } table)
        {
            return formula;
        }

        var body = header.All(IsLabel) ? rows[1..] : rows;
        if (body.All(row => row.Length == body.Length + 1) && body.Count(row => IsLabel(row[0])) > body.Length / 2)
        {
            body = Array.ConvertAll(body, row => row[1..]);
        }

        return body.Length == body[0].Length ? table with { Rows = body } : table;
    }
}
