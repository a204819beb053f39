using System.Numerics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings;

/// <summary>
/// Finds out whether θ turns against the channels, by turning α-β with θ and against it. Each turn counts by itself, so that a
/// machine may slip, or change its direction.
/// </summary>
internal sealed class TurningSense
{
    /// <summary>In radians. Looking at every sample would slow a conversion down.</summary>
    private const double LeastStep = Math.Tau / 24;
    private const int MostTurns = 2000;

    private readonly Complex[] weights;
    private readonly int sense;
    private double lastTheta = double.NaN;
    private int turns;

    // Of the present turn.
    private double travelled;
    private int count;
    private Complex sumWith;
    private Complex sumAgainst;
    private double squares;

    // Of all whole turns.
    private double with;
    private double against;
    private double power;

    /// <summary>
    /// Watches phases, sensors or stationary components. A mirrored β, or a frame that turns backward, may be meant.
    /// </summary>
    public TurningSense(Transform transform, Shape frame)
    {
        weights = frame == Shape.AlphaBeta ? [1, Complex.ImaginaryOne] : MachinePlane.Weights(transform, frame);
        var isMirrored = frame != Shape.AlphaBeta && transform.Rows[0].Index < 0;
        sense = isMirrored == transform.Frame.Speeds[0] < 0 ? 1 : -1;
    }

    public bool IsOpposite
    {
        get
        {
            if (turns == 0 && travelled > Math.PI)
            {
                EndTurn();
            }

            return against > 4 * with && against > 0.1 * power;
        }
    }

    public void Add(double theta, ReadOnlySpan<double> channels)
    {
        if (turns == MostTurns || Math.Abs(theta - lastTheta) < LeastStep)
        {
            return;
        }

        var step = Math.Abs(Math.IEEERemainder(theta - lastTheta, Math.Tau));
        var value = MachinePlane.Of(weights, channels);
        if (step < LeastStep || !Complex.IsFinite(value) || !double.IsFinite(theta))
        {
            return;
        }

        var rotor = Complex.FromPolarCoordinates(1, sense * theta);
        (sumWith, sumAgainst) = (sumWith + (value * Complex.Conjugate(rotor)), sumAgainst + (value * rotor));
        (squares, count, lastTheta) = (squares + value.Norm(), count + 1, theta);
        travelled += double.IsNaN(step) ? 0 : step;
        if (travelled >= Math.Tau)
        {
            EndTurn();
        }
    }

    private void EndTurn()
    {
        with += (sumWith / count).Norm();
        against += (sumAgainst / count).Norm();
        power += squares / count;
        (travelled, count, sumWith, sumAgainst, squares, turns) = (0, 0, 0, 0, 0, turns + 1);
    }
}
