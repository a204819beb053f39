using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>The operators. Each throws an <see cref="ArithmeticException"/> where its operands do not fit.</summary>
internal static class Algebra
{
    /// <summary>Beyond this condition number, an inverse is mostly rounding noise.</summary>
    private const double WorstCondition = 1e12;

    public static Value Apply(Operator operation, Value left, Value right) => operation switch
    {
        Operator.Plus when left.IsList && right.IsList => Joining.Append([left, right]),
        Operator.Times when left.IsList && IsCount(right) => Joining.Append([.. Enumerable.Repeat(left, right.ToCount())]),
        Operator.Times when right.IsList && IsCount(left) => Apply(operation, right, left),
        Operator.Plus => Broadcast(left, right, (a, b) => a + b),
        Operator.Minus => Broadcast(left, right, (a, b) => a - b),
        Operator.Times => Times(left, right),
        Operator.Divide => Divide(left, right),
        Operator.Power => Broadcast(left, right, Math.Pow),
        Operator.MatrixTimes when left.IsScalar || right.IsScalar => Times(left, right),
        Operator.MatrixTimes => Product(left, right),
        Operator.MatrixDivide when right.IsScalar => Divide(left, right),
        Operator.MatrixPower when left.IsScalar && right.IsScalar => Value.Of(Math.Pow(left[0], right[0])),
        Operator.MatrixPower when right.IsScalar && right[0] == -1 => Inverse(left),
        Operator.MatrixDivide => throw new ArithmeticException("a division by a matrix is not supported."),
        _ => throw new ArithmeticException("a power of a matrix, or to a matrix, is not supported."),
    };

    public static Value Product(Value left, Value right)
    {
        if (left.IsFlat || right.IsFlat || left.Columns != right.Rows)
        {
            throw new ArithmeticException($"there is no matrix product of {left.Size} and {right.Size}.");
        }

        var product = Value.Tabulate(left.Rows, right.Columns, (row, column) =>
        {
            var sum = 0.0;
            for (var inner = 0; inner < left.Columns; inner++)
            {
                sum += left.Entries[(row * left.Columns) + inner] * right.Entries[(inner * right.Columns) + column];
            }

            return sum;
        });
        return WithFactor(product, left.Factor * right.Factor);
    }

    public static Value Inverse(Value value)
    {
        if (value.Rows != value.Columns || !Array.TrueForAll(value.Folded().Entries, double.IsFinite))
        {
            throw new ArithmeticException("only a square matrix of finite numbers has an inverse.");
        }

        var matrix = Matrices.Create(value.Rows, value.Columns, (row, column) => value[row, column]);
        var inverse = matrix.QR().Solve(Matrices.Identity(value.Rows));
        if (matrix.InfinityNorm() * inverse.InfinityNorm() is not < WorstCondition)
        {
            throw new ArithmeticException("the matrix is singular, and has no inverse.");
        }

        return Value.Tabulate(value.Rows, value.Columns, inverse.At);
    }

    private static bool IsCount(Value value) => value.IsScalar && double.IsInteger(value[0]) && value[0] >= 0;

    private static Value Times(Value left, Value right)
    {
        var product = Broadcast(WithoutFactor(left), WithoutFactor(right), (a, b) => a * b);
        return WithFactor(product, FactorOf(left) * FactorOf(right));

        // A number beside a matrix is all factor.
        Value WithoutFactor(Value value) => value.IsScalar ? Value.Of(1) : value with { Factor = 1 };

        double FactorOf(Value value) => value.IsScalar ? value[0] : value.Factor;
    }

    private static Value Divide(Value left, Value right)
    {
        if (left.IsMatrix && right.IsScalar)
        {
            return left with { Factor = left.Factor / right[0], IsList = false };
        }

        if (left.IsMatrix)
        {
            return WithFactor(Broadcast(left with { Factor = 1 }, right, (a, b) => a / b), left.Factor);
        }

        return Broadcast(left, right, (a, b) => a / b);
    }

    /// <summary>Only a matrix keeps its factor apart: that of a row is not on the whole.</summary>
    private static Value WithFactor(Value value, double factor) =>
        value.IsMatrix ? value with { Factor = factor } : value.Select(entry => factor * entry);

    /// <summary>Entry by entry. A single row or column is repeated as needed, as both Matlab and NumPy do.</summary>
    private static Value Broadcast(Value left, Value right, Func<double, double, double> combine)
    {
        if (!Fit(left.Rows, right.Rows) || !Fit(left.Columns, right.Columns))
        {
            throw new ArithmeticException($"the sizes {left.Size} and {right.Size} do not fit together.");
        }

        var result = Value.Tabulate(
            Math.Max(left.Rows, right.Rows),
            Math.Max(left.Columns, right.Columns),
            (row, column) => combine(Repeated(left, row, column), Repeated(right, row, column)));
        return result with { IsFlat = result.Rows == 1 && (left.IsFlat || right.IsFlat) };

        static bool Fit(int a, int b) => a == b || a == 1 || b == 1;

        static double Repeated(Value value, int row, int column) => value[row % value.Rows, column % value.Columns];
    }
}
