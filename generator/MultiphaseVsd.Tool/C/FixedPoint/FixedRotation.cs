using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.Kernels.AngleChain;

namespace MultiphaseVsd.Tool.C.FixedPoint;

/// <summary>
/// Turns a frame's planes in integers. Ranges hold for any cosine and sine at all, and errors for those of
/// <c>rotation_from_turns</c>.
/// </summary>
internal sealed class FixedRotation(FixedBody body, RotatingFrame frame)
{
    private readonly FixedFormat format = body.Format;
    private readonly string factor = body.Names.Helper("factor");
    private readonly string turn = body.Names.Helper("turn");

    /// <summary>For each multiple of θ, how far its cosine and sine lie from the exact point on the circle.</summary>
    private readonly Dictionary<int, double> angleErrors = [];

    /// <summary>Returns the values with the planes turned, or null if one is too large to keep its LSB through that.</summary>
    /// <param name="values">The components.</param>
    /// <param name="matrix">What they are of the function's inputs.</param>
    /// <param name="target">The frame to turn them into.</param>
    public List<FixedValue>? Write(IReadOnlyList<FixedValue> values, double[][] matrix, Shape target)
    {
        WriteAngles();
        List<FixedValue> turned = [.. values];
        var fields = body.Names.Fields(target);
        foreach (var (row, speed) in frame.Turning)
        {
            var fraction = Math.Min(0, values.Skip(row).Take(2).Min(value => value.FractionWithin(format.TurnLimit)));
            if (fraction + format.TurnBits < 0)
            {
                return null;
            }

            var (x, y) = (Operand(values[row], fraction), Operand(values[row + 1], fraction));
            var result = Result(x, y, Reach.Radius(matrix[row], matrix[row + 1]), angleErrors[Math.Abs(speed)]);
            var isForwards = (target == Shape.Dq) == (speed > 0);
            var (first, second) = isForwards ? (Sin(speed), "-" + Sin(speed)) : ("-" + Sin(speed), Sin(speed));
            turned[row] = body.Declare(
                result with { Text = body.Variables.Take("turned_" + fields[row]) },
                $"{turn}({body.Read(x)}, {Cos(speed)}, {body.Read(y)}, {first})");
            turned[row + 1] = body.Declare(
                result with { Text = body.Variables.Take("turned_" + fields[row + 1]) },
                $"{turn}({body.Read(y)}, {Cos(speed)}, {body.Read(x)}, {second})");
        }

        return turned;
    }

    private FixedValue Operand(FixedValue value, int fraction)
    {
        // A variable that the body shares between its readers knows nothing of this output's error.
        return body.Narrow(value, fraction) with { Error = value.Error + value.RoundingError(fraction) };
    }

    private FixedValue Result(FixedValue x, FixedValue y, double radius, double angleError)
    {
        var fraction = x.Fraction + format.TurnBits;
        var lastBit = Math.ScaleB(1, -fraction);
        var operandError = Reach.Length(x.Error, y.Error) * (1 + (angleError / format.FullScale));
        var range = ((x.Range + y.Range) * format.FactorLimit / format.FullScale) + lastBit;
        return new("", format.WideWidth, fraction, range, operandError + (radius * angleError) + lastBit);
    }

    private void WriteAngles()
    {
        if (!frame.Turning.Any())
        {
            body.Add("(void)cos_theta;");
            body.Add("(void)sin_theta;");
            return;
        }

        var (cos, sin) = ($"{factor}(cos_theta)", $"{factor}(sin_theta)");
        Declare(1, frame.Alignment == Alignment.QAxis ? (sin, "-" + cos) : (cos, sin), format.SineError);
        foreach (var sum in AngleSum.Reaching(frame))
        {
            var (a, b) = sum;
            var error = angleErrors[a] + angleErrors[b] + (angleErrors[a] * angleErrors[b] / format.FullScale);

            // Rounding moves both values by half an LSB, and saturating may leave one of them a whole LSB short of 1.
            Declare(
                sum.Multiple,
                (Combine(Cos(a), Cos(b), Sin(a), "-" + Sin(b)), Combine(Sin(a), Cos(b), Cos(a), Sin(b))),
                Reach.Length(error + 0.71, 1));
        }
    }

    private string Combine(params string[] factors)
    {
        var call = $"{turn}({string.Join(", ", factors)})";
        var sum = new FixedValue(call, format.WideWidth, format.TurnBits, Range: 2d * format.FactorLimit, Error: 0);
        return $"{factor}({body.Finish(sum).Text})";
    }

    private void Declare(int multiple, (string Cos, string Sin) values, double error)
    {
        body.Add($"const int32_t {Cos(multiple)} = {values.Cos};");
        body.Add($"const int32_t {Sin(multiple)} = {values.Sin};");
        angleErrors[multiple] = error;
    }
}
