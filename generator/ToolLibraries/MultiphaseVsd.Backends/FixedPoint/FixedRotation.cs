using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Graphs;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>
/// Builds a rotation in integers. Ranges hold for any cosine and sine at all, and errors for those of the format's own table.
/// </summary>
internal sealed class FixedRotation(FixedBuilder builder, RotationNode node)
{
    private readonly FixedFormat format = builder.Format;
    private readonly Dictionary<Factor, int> factors = [];

    /// <summary>For each multiple of the angle, how far its cosine and sine lie from the exact point on the circle.</summary>
    private readonly Dictionary<int, double> angleErrors = [];

    /// <summary>Returns the values with the planes turned, or null if one is too large to keep its LSB through that.</summary>
    /// <param name="values">The components.</param>
    /// <param name="matrix">What they are of the conversion's inputs.</param>
    public List<FixedValue>? Build(IReadOnlyList<FixedValue> values, double[][] matrix)
    {
        AddAngles();
        List<FixedValue> turned = [.. values];
        foreach (var (first, second) in node.Planes)
        {
            var (x, y) = (values[first.Own], values[second.Own]);
            var fraction = Math.Min(0, Math.Min(x.FractionWithin(format.TurnLimit), y.FractionWithin(format.TurnLimit)));
            if (fraction + format.TurnBits < 0)
            {
                return null;
            }

            (x, y) = (Operand(x, fraction), Operand(y, fraction));
            var radius = Reach.Radius(matrix[first.Own], matrix[second.Own]);
            turned[first.Own] = AddOutput(first, x, y, radius);
            turned[second.Own] = AddOutput(second, y, x, radius);
        }

        return turned;
    }

    /// <summary>A narrowed value is shared between its readers, and knows nothing of this one's error.</summary>
    private FixedValue Operand(FixedValue value, int fraction) =>
        builder.Narrow(value, fraction) with { Error = value.Error + value.RoundingError(fraction) };

    private FixedValue AddOutput(Turn<int> turn, FixedValue own, FixedValue other, double radius)
    {
        var (fraction, angleError) = (own.Fraction + format.TurnBits, angleErrors[turn.Multiple]);
        var lastBit = Math.ScaleB(1, -fraction);
        var operandError = Reach.Length(own.Error, other.Error) * (1 + (angleError / format.FullScale));
        var range = ((own.Range + other.Range) * format.FactorLimit / format.FullScale) + lastBit;
        var error = operandError + (radius * angleError) + lastBit;
        var result = builder.Add(OperationOf(turn, own.Id, other.Id), format.WideWidth, fraction, range, error);
        return builder.Mark(result, new Role.Turned(turn.Own));
    }

    private void AddAngles()
    {
        foreach (var part in node.FrameAngle)
        {
            var value = AsFactor(builder.Take(new Operation.Theta(part.TakesSine)));
            if (part.IsNegated)
            {
                value = builder.Add(new Operation.Sum((value.Id, -1)), value.Width, value.Fraction, value.Range, value.Error);
            }

            Keep(part.Factor, value, format.SineError);
        }

        foreach (var (factor, turn) in node.Multiples)
        {
            var (start, step) = (angleErrors[turn.Own.Multiple], angleErrors[turn.Multiple]);
            var error = start + step + (start * step / format.FullScale);
            var operation = OperationOf(turn, factors[turn.Own], factors[turn.Other]);
            var sum = builder.Add(operation, format.WideWidth, format.TurnBits, range: 2d * format.FactorLimit, error: 0);

            // Rounding moves both values by half an LSB, and saturating may leave one of them a whole LSB short of 1.
            Keep(factor, AsFactor(builder.Finish(sum)), Reach.Length(error + 0.71, 1));
        }
    }

    private Operation.Turn OperationOf<T>(Turn<T> turn, int own, int other) =>
        new(own, factors[turn.Cos], other, factors[turn.Sin], turn.Subtracts, DroppedBits: format.Bits - format.TurnBits);

    private FixedValue AsFactor(FixedValue value) =>
        builder.Add(new Operation.Factor(value.Id, format.FactorLimit), width: 32, fraction: 0, format.FactorLimit, value.Error);

    private void Keep(Factor factor, FixedValue value, double error)
    {
        factors[factor] = builder.Mark(value, new Role.Angle(factor)).Id;
        angleErrors[factor.Multiple] = error;
    }
}
