namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>The functions that make and rearrange matrices. Where Matlab and NumPy differ, the language decides.</summary>
internal sealed class Functions(Language language)
{
    private bool IsMatlab => language == Language.Matlab;

    /// <summary>Whether the function takes its parts in one list, as in "np.vstack([a, b])".</summary>
    public static bool TakesList(string name) =>
        Builtins.Plain(name) is "vstack" or "row_stack" or "hstack" or "column_stack" or "stack" or "concatenate";

    /// <exception cref="ArithmeticException">The function is unknown, or is not known with these arguments.</exception>
    public Value Call(string name, Value[] arguments) => (Builtins.Plain(name), arguments) switch
    {
        (_, [var x]) when Builtins.Function(name) is { } function => x.Select(function),
        (_, [var x]) when Builtins.IsFloatingType(name) => x with { IsList = false },
        ("array" or "asarray" or "tensor" or "DataFrame" or "dataframe", [var x]) => x with { IsList = false },
        ("copy" or "astype" or "sym", [var x]) => x,
        ("matrix" or "Matrix" or "mat" or "asmatrix", [{ IsMatrix: true } x]) => x with { IsList = false },
        ("transpose" or "ctranspose", [var x]) => x.Transposed(),
        ("inv" or "pinv", [var x]) => Algebra.Inverse(x),
        ("dot" or "matmul", [var a, var b]) when !IsMatlab => Algebra.Product(a, b),
        ("outer", [{ IsFlat: true } a, { IsFlat: true } b]) => Value.Tabulate(a.Count, b.Count, (i, j) => a[i] * b[j]),
        ("pow" or "powf" or "power", [var a, var b]) => Algebra.Apply(Operator.Power, a, b),
        ("Rational" or "rational" or "Fraction", [var a, var b]) => Algebra.Apply(Operator.Divide, a, b),
        ("vertcat" or "vstack" or "row_stack", _) => Joining.Vertically(arguments),
        ("horzcat" or "hstack", _) => Joining.Horizontally(arguments),
        ("cat", [{ IsScalar: true } axis, .. var parts]) when axis[0] == 1 => Joining.Vertically(parts),
        ("cat", [{ IsScalar: true } axis, .. var parts]) when axis[0] == 2 => Joining.Horizontally(parts),
        ("concatenate", _) => Joining.Append(arguments) with { IsList = false },
        ("stack", _) => Joining.Nest(arguments) with { IsList = false },
        ("column_stack", _) => Joining.Nest(arguments).Transposed(),
        ("ones", _) => Filled(arguments, 1),
        ("zeros", _) => Filled(arguments, 0),
        ("full", [var size, { IsScalar: true } x]) => Filled([size], x[0]),
        ("ones_like", [var x]) => x.Select(_ => 1),
        ("zeros_like", [var x]) => x.Select(_ => 0),
        ("repmat", [{ IsScalar: true } x, .. var sizes]) => Filled(sizes, x[0]),
        ("size", [var x]) when IsMatlab => new(1, 2, [x.Rows, x.Columns]),
        ("length" or "numel" or "len", [{ Rows: 1 } x]) => Value.Of(x.Count),
        ("eye" or "identity", [var size]) => Diagonal(Range(1, 0, size.ToCount())),
        ("diag", [{ IsVector: true } x]) => Diagonal(x),
        ("reshape", [var x, { Count: 2 } size]) => Reshape(x, Value.Of(size[0]), Value.Of(size[1])),
        ("reshape", [var x, var rows, var columns]) => Reshape(x, rows, columns),
        ("colon", [var first, var last]) => Colon(first, Value.Of(1), last),
        ("colon", [var first, var step, var last]) => Colon(first, step, last),
        ("arange", [var end]) => Arange(Value.Of(0), end, Value.Of(1)),
        ("arange", [var first, var end]) => Arange(first, end, Value.Of(1)),
        ("arange", [var first, var end, var step]) => Arange(first, end, step),
        ("linspace", [var first, var last, var count]) => Call(name, [first, last, count, Value.Of(1)]),

        // One that is longer than any row is a signal.
        ("linspace", [var first, var last, var count, var endpoint]) when count[0] <= Winding.MostPhases + 1 =>
            Range(first[0], Steps(first, last, Value.Of(count[0] - endpoint[0])), count[0]) with { IsFlat = !IsMatlab },
        _ => throw new ArithmeticException(
            $"{Prose.Quote(name)} with {Prose.Count(arguments.Length, "argument")} is no function that is understood."),
    };

    private static Value Diagonal(Value entries) =>
        Value.Tabulate(entries.Count, entries.Count, (row, column) => row == column ? entries[row] : 0);

    private static Value Range(double first, double step, double count) =>
        Value.Tabulate(1, Value.Of(count).ToCount(), (_, index) => first + (index * step));

    /// <summary>Matlab reaches the last value even if rounding leaves the steps a little short.</summary>
    private static Value Colon(Value first, Value step, Value last) =>
        Range(first[0], step[0], Math.Floor(Steps(first, last, step) + 1e-10) + 1);

    private static Value Arange(Value first, Value end, Value step) =>
        Range(first[0], step[0], Math.Ceiling(Steps(first, end, step))) with { IsFlat = true };

    private static double Steps(Value first, Value last, Value step)
    {
        if (!first.IsScalar || !last.IsScalar || !step.IsScalar)
        {
            throw new ArithmeticException("a range must be given by single numbers.");
        }

        return (last[0] - first[0]) / step[0];
    }

    /// <summary>One size gives a square in Matlab, and a row in NumPy.</summary>
    private Value Filled(Value[] sizes, double entry) => sizes switch
    {
        [{ Count: 2 } size] => Value.Tabulate(Value.Of(size[0]).ToCount(), Value.Of(size[1]).ToCount(), (_, _) => entry),
        [var rows, var columns] when IsMatlab => Value.Tabulate(rows.ToCount(), columns.ToCount(), (_, _) => entry),
        [var size] when IsMatlab => Filled([size, size], entry),
        [var size] => Range(entry, 0, size.ToCount()) with { IsFlat = true },
        _ => throw new ArithmeticException("these sizes do not give a row or a matrix."),
    };

    /// <summary>Matlab counts the entries by columns, and NumPy by rows.</summary>
    private Value Reshape(Value value, Value rowCount, Value columnCount)
    {
        var (rows, columns) = (rowCount.ToCount(), columnCount.ToCount());
        if ((long)rows * columns != value.Count)
        {
            throw new ArithmeticException($"{value.Count} entries do not fill {rows}x{columns}.");
        }

        if (IsMatlab)
        {
            return (value.Transposed() with { Rows = columns, Columns = rows }).Transposed();
        }

        return new(rows, columns, value.Entries) { Factor = value.Factor };
    }
}
