using System.Numerics;
using CsCheck;
using MultiphaseVsd.Backends.Hdl;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Hdl.Languages;
using MultiphaseVsd.Core.Windings;
using Conversion = MultiphaseVsd.Core.Windings.Conversion;

namespace MultiphaseVsd.Tests.Hdl;

/// <summary>One core, and inputs for it.</summary>
internal sealed record CoreCase(Spec Spec, CoreOptions Options)
{
    public string Source => $"{Options.Conversion.Source}";

    public string Target => $"{Options.Conversion.Target}";

    public static Gen<CoreCase> Any(int mostPhases) =>
        from spec in Spec.Any(mostPhases)
        let partial = Oracle.SetSize(spec) > 1 ? Conversion.FromPartial(spec.ToTransform()) : []
        from conversion in Gen.OneOf([.. Conversion.All, .. Conversion.All, .. partial])
        from architecture in Gen.OneOf(Architecture.Shared, Architecture.Pipelined)
        from bits in Gen.Int[8, 32].Array[2]
        from goal in Gen.OneOf(Goal.Latency, Goal.Clock)
        select new CoreCase(spec, new(conversion, architecture, bits[0], bits[1], goal));

    /// <summary>Cores at the edges of what the generator does, in every schedule.</summary>
    public static IEnumerable<CoreCase> Unusual =>
        from architecture in Enum.GetValues<Architecture>()
        from goal in Enum.GetValues<Goal>()
        from each in new (Spec Spec, Shape Source, Shape Target, int Bits)[]
        {
            (new(4), Shape.Abc, Shape.AlphaBeta, 8),
            (new(2, Asymmetric: true), Shape.Abc, Shape.AlphaBeta, 8),
            (new(3) { FrameSpeeds = [0] }, Shape.Dq, Shape.AlphaBeta, 9),
            (new(5) { FrameSpeeds = [-99, 64], Alignment = VsdAlignment.QAxis }, Shape.AlphaBeta, Shape.Dq, 32),
            (Given(90, 0.3, -7, 1e-9, 64, 0.75, -1, 0, -2), Shape.Abc, Shape.Dq, 12),
            (Given(1e-7, 0, 0, 0, 1e-7, 0, 0, 0, -0.25), Shape.Abc, Shape.Dq, 8),
            (Given(0, -1, 0, 0.125, 0, 0, 0, 0, 1e-3), Shape.Dq, Shape.Abc, 14),
        }
        select new CoreCase(each.Spec, new(new(each.Source, each.Target), architecture, each.Bits, each.Bits, goal));

    public HdlCore Build(Language language) => new(Spec.ToTransform(), Options, language, "unit");

    /// <summary>The fields, often at the ends of the range, and θ, often beside a multiple of an eighth of a turn.</summary>
    public BigInteger[] Sample(Random random, int fields)
    {
        var (half, turn) = (1L << (Options.Bits - 1), 1L << Options.AngleBits);
        var (size, isCorner) = (half >> random.Next(4), random.Next(4) == 0);
        var values = Enumerable.Range(0, fields)
            .Select(_ => isCorner ? (random.Next(2) == 0 ? -half : half - 1) : random.NextInt64(-size, size));
        var angle = random.Next(2) == 0 ? random.NextInt64(turn) : (random.Next(8) * turn / 8) + random.Next(-1, 2);
        long[] theta = Options.Conversion.Rotates ? [((angle + (turn / 2)) & (turn - 1)) - (turn / 2)] : [];
        return [.. values.Concat(theta).Select(value => new BigInteger(value))];
    }

    private static Spec Given(params double[] matrix) =>
        new(3) { Matrix = matrix, Scaling = VsdScaling.None, Precision = VsdPrecision.Double };
}
