using static MultiphaseVsd.MatrixFiles.Expressions.Expression;

namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>Works out expressions. It can do arithmetic and nothing else, so no file is ever run.</summary>
/// <param name="language">Settles what the same spelling means in different languages.</param>
/// <param name="variable">A variable's value, or null if there is none of that name.</param>
/// <param name="unknown">Gives a value to any other name, if that is not a fault.</param>
internal sealed class Evaluator(Language language, Func<string, Value?> variable, Func<string, Value>? unknown = null)
{
    private readonly Functions functions = new(language);
    private readonly Stack<Expression> open = [];
    private long work;

    /// <summary>With np.matrix or SymPy's Matrix about, or with no library at all, * may be the matrix product.</summary>
    private bool hasMatrixClass = language == Language.Lists;

    /// <exception cref="InputException">The expression has no value.</exception>
    public Value Evaluate(Expression expression)
    {
        open.Push(expression);
        try
        {
            if (open.Count > Limits.Depth || work > Limits.Work)
            {
                throw new ArithmeticException("this takes too many steps to work out.");
            }

            var value = Compute(expression);
            work += value.Count;
            return value;
        }
        catch (ArithmeticException fault)
        {
            var isAngle = expression is Name && open.Any(outer => outer is Call call && Builtins.IsWave(call.Function));
            var remedy = isAngle ? Refusal.ZeroAngle : "Mend it, or save the matrix as plain numbers.";
            throw Refusal.At(expression.Line, $"{fault.Message} {remedy}");
        }
        finally
        {
            open.Pop();
        }
    }

    private static Value Pick(Value source, Value index, int first)
    {
        var count = source.IsFlat || first == 1 ? source.Count : source.Rows;
        if (!index.IsScalar || !double.IsInteger(index[0]) || index[0] < first || index[0] >= first + count)
        {
            throw new ArithmeticException($"an index is not a whole number from {first} to {first + count - 1}.");
        }

        var position = (int)index[0] - first;
        if (source.IsFlat || first == 1)
        {
            return Value.Of(source[position]);
        }

        var row = Value.Tabulate(1, source.Columns, (_, column) => source[position, column]);
        return row with { IsFlat = true, IsList = source.IsList };
    }

    private static bool IsFloatingType(Expression argument) => argument switch
    {
        Keyword { Parameter: "dtype" } keyword => IsFloatingType(keyword.Argument),
        Name name => Builtins.IsFloatingType(name.Text),
        Words words => Builtins.IsFloatingType(words.Text.Trim('\'', '"')),
        _ => false,
    };

    private Value Compute(Expression expression) => expression switch
    {
        Number number => Value.Of(number.Value),
        Name name => Look(name.Text),
        Binary binary => Operate(binary),
        Call call => Invoke(call),
        Element element => Pick(Evaluate(element.Source), Evaluate(element.Index), first: 0),
        Sequence { Items: [Sequence only] } when language == Language.C => Evaluate(only),
        Sequence sequence => Joining.Nest(EvaluateRows(sequence.Items)) with { IsList = language != Language.C },
        Blocks blocks =>
            Joining.Vertically(EvaluateRows([.. blocks.Rows.Select(row => new Call(row[0].Line, "horzcat", row))])),
        Keyword { Parameter: "num" } count => Evaluate(count.Argument),
        Keyword { Parameter: "endpoint", Argument: Name { Text: "True" or "False" } flag } =>
            Value.Of(flag.Text == "True" ? 1 : 0),
        Keyword keyword => throw new ArithmeticException($"the argument {Prose.Quote(keyword.Parameter)} is not understood."),
        Words { Text: "" } => throw new ArithmeticException("an entry is empty."),
        Words words => throw new ArithmeticException($"{Prose.Quote(words.Text)} is text, not a number."),
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    /// <summary>A row that is too long or too short is reported on its own line.</summary>
    private Value[] EvaluateRows(Expression[] rows)
    {
        var values = Array.ConvertAll(rows, Evaluate);
        var usual = values.CountBy(value => value.Columns).OrderByDescending(width => width.Value).FirstOrDefault().Key;
        var odd = Array.FindIndex(values, value => value.Columns != usual);
        if (odd >= 0)
        {
            throw Refusal.At(
                rows[odd].Line,
                $"row {odd + 1} has {Prose.Count(values[odd].Columns, "number")}, but others have {usual}. " +
                "Give every row the same number of entries.");
        }

        return values;
    }

    private Value Look(string name)
    {
        if (variable(name) is { } value)
        {
            return value;
        }

        if (Builtins.Constant(name) is { } constant)
        {
            return Value.Of(constant);
        }

        if (name.EndsWith(".T", StringComparison.Ordinal) && variable(name[..^2]) is { } owner)
        {
            return owner.Transposed();
        }

        return unknown?.Invoke(name) ?? throw new ArithmeticException($"{Prose.Quote(name)} has no value.");
    }

    private Value Operate(Binary binary)
    {
        var left = Evaluate(binary.Left);
        if (binary is { Operator: Operator.MatrixPower, Right: Name { Text: "T" } } && variable("T") is not { IsScalar: true })
        {
            return left.Transposed();
        }

        var right = Evaluate(binary.Right);
        var mayBeProduct = binary.Operator == Operator.Times && !left.IsScalar && !right.IsScalar;
        if (hasMatrixClass && (mayBeProduct || (binary.Operator == Operator.Power && !left.IsScalar)))
        {
            throw new ArithmeticException("it is not clear whether this works entry by entry, or on whole matrices.");
        }

        if (language == Language.Latex && binary.Operator is Operator.Plus or Operator.Minus && left.Size != right.Size)
        {
            throw new ArithmeticException($"a sum of {left.Size} and {right.Size} has no meaning.");
        }

        if (binary.Operator is Operator.MatrixTimes or Operator.MatrixPower)
        {
            ChargeForCube(left, right);
        }

        return Algebra.Apply(binary.Operator, left, right);
    }

    private Value Invoke(Call call)
    {
        var name = call.Function;
        var arguments = Array.FindAll(call.Arguments, argument => name == "horzcat" || !IsFloatingType(argument));
        if (Functions.TakesList(name) && arguments is [Sequence list])
        {
            arguments = list.Items;
        }
        else if (Functions.TakesList(name))
        {
            throw new ArithmeticException($"{Prose.Quote(name)} is understood only with one list, written out.");
        }

        var values = Array.ConvertAll(arguments, Evaluate);
        if (variable(name) is { } indexed)
        {
            return values is [var index] && indexed.IsVector
                ? Pick(indexed, index, first: 1)
                : throw new ArithmeticException($"only one entry of a row can be picked, not a part of {Prose.Quote(name)}.");
        }

        // A method, as in "T.transpose()", takes its owner first.
        if (name.LastIndexOf('.') is var dot and > 0 && variable(name[..dot]) is { } owner)
        {
            (name, values) = (name[(dot + 1)..], [owner, .. values]);
        }

        hasMatrixClass |= Builtins.Plain(name) is "matrix" or "Matrix" or "mat" or "asmatrix";
        if (Builtins.Plain(name) is "inv" or "pinv" or "dot" or "matmul")
        {
            ChargeForCube(values);
        }

        return functions.Call(name, values);
    }

    /// <summary>A product or an inverse takes n steps for each entry, though cheap ones.</summary>
    private void ChargeForCube(params Value[] operands) =>
        work += operands.Sum(operand => (long)operand.Count * Math.Min(operand.Rows, operand.Columns) / 32);
}
