namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>The variables of a file, and which of them may be its matrix.</summary>
internal sealed class Workspace
{
    private readonly Dictionary<string, Variable> variables = [];
    private readonly List<Variable> all = [];
    private readonly HashSet<Variable> read = [];
    private readonly Evaluator evaluator;

    public Workspace(Language language) => evaluator = new(language, Read);

    public bool IsEmpty => all.Count == 0;

    public int MatrixCount => all.Count(variable => variable.Value is { IsMatrix: true });

    public bool Has(string name) => variables.ContainsKey(name);

    /// <summary>The value of a variable, also where the name goes on to a member of it, as "T.shape" does.</summary>
    public Value? Peek(string name) => (variables.GetValueOrDefault(name) ?? variables.GetValueOrDefault(Owner(name)))?.Value;

    public Value Evaluate(Expression expression)
    {
        read.Clear();
        return evaluator.Evaluate(expression);
    }

    /// <summary>Sets a variable to what was last evaluated.</summary>
    public void Assign(string name, int line, Value value)
    {
        if (!variables.TryGetValue(name, out var variable))
        {
            variable = Add(name);
        }

        Set(variable, line, value);
    }

    /// <summary>Like <see cref="Assign"/>, but an earlier matrix of that name is not replaced: the file has both.</summary>
    public void Declare(string name, int line, Value value) => Set(Add(name), line, value);

    /// <summary>Adds a value that has a label, or nothing, in place of a variable.</summary>
    public void Show(string label, int line, Value value)
    {
        all.Add(new(label) { IsShown = true });
        Set(all[^1], line, value);
    }

    /// <summary>A variable that could not be worked out is a fault only once it is used.</summary>
    public void Spoil(string name, InputException fault)
    {
        Remove(name);
        variables[name] = new(name) { Fault = fault };
    }

    public void Remove(string name)
    {
        if (variables.Remove(name, out var variable))
        {
            all.Remove(variable);
        }
    }

    public void Clear()
    {
        variables.Clear();
        all.Clear();
    }

    /// <summary>The matrices that are not parts of a larger one. Failing those, the loose rows, stacked in their order.</summary>
    public List<NamedMatrix> Results()
    {
        var whole = all.FindAll(variable => !variable.IsPart && variable.Value!.Count > 1);
        var matrices = whole.FindAll(variable => variable.Value!.IsMatrix);
        if (matrices.Count > 0)
        {
            return matrices.ConvertAll(variable => variable.Result);
        }

        var rows = whole.FindAll(variable => !variable.IsUsed);
        return rows.Count > 1 ? [Stack(rows)] : rows.ConvertAll(row => row.Result);
    }

    /// <summary>Rows with labels are a table. Variables are not, since nothing says in which order they belong.</summary>
    private static NamedMatrix Stack(List<Variable> rows)
    {
        if (rows.Find(row => !row.IsShown) is { } loose)
        {
            throw Refusal.At(loose.Line, $"{Prose.Quote(loose.Name)} is part of no matrix. Join the rows, as in T = [a; b; c].");
        }

        if (rows.Find(row => row.Value!.Rows != 1 || row.Value.Count != rows[0].Value!.Count) is { } odd)
        {
            throw Refusal.At(odd.Line, $"this is one of {rows.Count} rows, but its size is {odd.Value!.Size}. Make them alike.");
        }

        return new("", rows[0].Line, Value.Of(rows.ConvertAll(row => row.Value!.Folded().Entries)));
    }

    private static string Owner(string name) => name.Split('.', 2)[0];

    private Variable Add(string name)
    {
        var variable = new Variable(name);
        all.Add(variable);
        variables[name] = variable;
        return variable;
    }

    private void Set(Variable variable, int line, Value value)
    {
        if (variable.Fault is not null)
        {
            variable = Add(variable.Name);
        }

        var keepsItsOrigin = read.Remove(variable) && variable.IsDerived;

        // A rotation at θ = 0 only moves entries, so neither it nor the matrix that it acts on is another result.
        static IEnumerable<double> Sizes(Value matrix) => matrix.Entries.Select(entry => Math.Round(Math.Abs(entry), 9)).Order();
        var matrices = read.Select(source => source.Value!).Where(operand => operand.IsMatrix).ToList();
        var isTurned = matrices.Count == 2 && matrices.Exists(operand => Sizes(operand).SequenceEqual(Sizes(value)));
        foreach (var source in read)
        {
            source.IsUsed = true;
            source.IsPart |= isTurned || source.Value!.Count < value.Count;
        }

        variable.IsDerived = keepsItsOrigin || read.Any(source => source.Value!.Count == value.Count);
        (variable.Line, variable.Value, variable.IsPart, variable.IsUsed) = (line, value, false, false);
    }

    private Value? Read(string name)
    {
        if (!variables.TryGetValue(name, out var variable))
        {
            return null;
        }

        if (variable.Fault is { } fault)
        {
            throw new InputException(fault.Message);
        }

        read.Add(variable);
        return variable.Value;
    }

    private sealed class Variable(string name)
    {
        public string Name => name;

        public int Line { get; set; }

        public Value? Value { get; set; }

        public InputException? Fault { get; init; }

        public bool IsShown { get; init; }

        public bool IsUsed { get; set; }

        public bool IsPart { get; set; }

        public bool IsDerived { get; set; }

        public NamedMatrix Result => new(name, Line, Value!) { IsDerived = IsDerived };
    }
}
