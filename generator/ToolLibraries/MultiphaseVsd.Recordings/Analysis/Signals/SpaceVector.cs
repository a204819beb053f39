using System.Numerics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings.Analysis.Signals;

/// <summary>The one complex signal in which the fundamental is looked for, less its mean.</summary>
internal sealed class SpaceVector
{
    /// <summary>With less of the channels' swing than this, α-β holds no fundamental, as when channels are mixed up.</summary>
    private const double LeastShare = 0.02;

    private readonly Complex[] weights;

    private SpaceVector(Complex[] weights, Spool spool)
    {
        this.weights = weights;

        // Counting from the first sample keeps the digits of a small swing on a large offset.
        var (first, sum, squares, total) = ((Complex?)null, Complex.Zero, 0d, 0d);
        spool.Visit((sample, duration) =>
        {
            var value = At(sample);
            value -= first ??= value;
            (sum, squares, total) = (sum + (duration * value), squares + (duration * value.Norm()), total + duration);
        });
        (Mean, Swing) = ((sum / total) + (first ?? 0), Math.Sqrt(Math.Max(0, (squares / total) - (sum / total).Norm())));
    }

    public Complex Mean { get; }

    /// <summary>The root mean square.</summary>
    public double Swing { get; }

    /// <summary>Whether it alternates by more than the rounding of its mean.</summary>
    public bool Alternates => Swing > 1e-12 * Mean.Magnitude && double.IsFinite(Swing);

    /// <summary>The whole machine's α + iβ, or failing that the first channel.</summary>
    public static SpaceVector Choose(Transform transform, Shape frame, Spool spool)
    {
        var alphaBeta = new SpaceVector(MachinePlane.Weights(transform, frame), spool);
        var first = new SpaceVector([.. alphaBeta.weights.Select((_, channel) => channel == 0 ? Complex.One : 0)], spool);
        return alphaBeta.Swing >= LeastShare * first.Swing ? alphaBeta : first;
    }

    public Complex At(ReadOnlySpan<double> sample) => MachinePlane.Of(weights, sample[Recording.ChannelsAt..]) - Mean;
}
