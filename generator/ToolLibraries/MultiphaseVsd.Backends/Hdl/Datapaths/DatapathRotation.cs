using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Graphs;

namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>
/// Builds a rotation from the sine table. A multiple of θ is exact in integers, so each is looked up, and the error does not grow
/// with a frame's speed.
/// </summary>
internal sealed class DatapathRotation(WordBuilder builder, IArithmetic arithmetic, SineTable sines, Word theta, int guard)
{
    private readonly Dictionary<int, (Word Cos, Word Sin)> factors = [];

    /// <summary>Returns the values with the planes turned.</summary>
    /// <param name="node">The rotation.</param>
    /// <param name="values">The components.</param>
    /// <param name="names">A name for each result.</param>
    /// <param name="exact">What the components are of the conversion's inputs, each at full scale.</param>
    public List<Estimate> Build(RotationNode node, IReadOnlyList<Estimate> values, IReadOnlyList<string> names, double[][] exact)
    {
        List<Estimate> turned = [.. values];
        foreach (var (first, second) in node.Planes)
        {
            var (cos, sin) = Factors(node, first.Multiple);
            var (x, y) = (Operand(values[first.Own]), Operand(values[second.Own]));
            var radius = Reach.Radius(exact[first.Own], exact[second.Own]);
            var error = (Reach.Length(x.Error, y.Error) * (1 + sines.Error)) + (radius * sines.Error);
            foreach (var (turn, own, other) in new[] { (first, x.Word, y.Word), (second, y.Word, x.Word) })
            {
                var name = names[turn.Own];
                var (byCos, bySin) = (builder.Product(name + "_by_cos", own, cos), builder.Product(name + "_by_sin", other, sin));
                var sum = arithmetic.Combine(name, byCos, bySin, turn.Subtracts ? -1 : 1, radius + error);
                turned[turn.Own] = sum with { Error = sum.Error + error };
            }
        }

        return turned;
    }

    /// <summary>The quarter turns by which the frame lags θ.</summary>
    private static int Lag(RotationNode node) =>
        node.FrameAngle.Where(part => !part.Factor.IsSine).Sum(cos => (cos.TakesSine ? 1 : 0) + (cos.IsNegated ? 2 : 0));

    private Estimate Operand(Estimate value) => builder.Shorten(value.Word.Name, value, guard);

    private (Word Cos, Word Sin) Factors(RotationNode node, int multiple)
    {
        if (!factors.TryGetValue(multiple, out var pair))
        {
            var powers =
                Enumerable.Range(0, int.Log2(multiple) + 1).Select(bit => 1 << bit).Where(power => (multiple & power) != 0);
            var angle = multiple == 1
                ? theta
                : builder.Sum($"theta_times{multiple}", fraction: 0, [.. powers.Select(power => (theta, (double)power))]);
            pair = factors[multiple] = sines.Build(builder, $"{multiple}", angle, multiple * Lag(node));
        }

        return pair;
    }
}
