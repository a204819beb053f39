using System.Numerics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>Fits the harmonics of θ, and warns of whatever makes them doubtful.</summary>
internal sealed class Analyzer(Survey survey, UserMessages messages)
{
    private readonly Spool spool = survey.Spool;
    private readonly Recording recording = survey.Recording;
    private readonly Transform transform = survey.Transform;

    public Findings Run(int orders)
    {
        var unsteady = survey.Steadiness is { IsSteady: false } steadiness ? steadiness : null;
        var (frequency, periods) = Speed(unsteady);
        var possible = survey.HighestOrder(periods);

        // Orders that are not reported are fitted all the same, so that they cannot leak into those that are.
        var (fitted, plain) = Fit(Theta(frequency, unsteady), periods, Math.Min(possible, Math.Max(orders, Orders.Usual)));
        var phases = Array.ConvertAll(fitted, phase => phase[..(Math.Min(possible, orders) + 1)]);
        double[] squares = [.. phases.Select((_, phase) => plain.MeanSquaredMiss(phase, []))];
        if (!phases.SelectMany(phase => phase).All(Complex.IsFinite) || !double.IsFinite(frequency + squares.Sum()))
        {
            throw new InputException("the values are too large to analyse. Check the columns, and scale them with --gains.");
        }

        var left = phases.Select((coefficients, phase) => plain.MeanSquaredMiss(phase, coefficients)).Sum();
        var findings = new Findings
        {
            Frequency = recording.HasTime ? frequency : null,
            Samples = spool.Count,
            Periods = periods,
            Harmonics = new(transform, phases, isThetaFree: !recording.Options.GivesAngle),
            Phases = [.. transform.Names[Shape.Abc].Select((name, phase) =>
                Figures(name, phases[phase], squares[phase], squares.Max()))],
            Unexplained = left == 0 ? 0 : Math.Sqrt(left / squares.Sum()),
            IsSteady = unsteady is null,
            SteadyPart = unsteady is null ? null : survey.FindSteadyPart(),
        };
        Warn(findings, unsteady, [.. phases.Select(phase => phase[1])]);
        return findings;
    }

    private static PhaseFigures Figures(string name, Complex[] coefficients, double meanSquare, double largestMeanSquare)
    {
        // What the fit's rounding leaves in a phase that holds nothing is no fundamental.
        var (first, others) = (coefficients[1].Norm(), coefficients.Skip(2).Sum(order => order.Norm()));
        return new(name, Math.Sqrt(meanSquare), 2 * Math.Sqrt(first), first > 1e-16 * largestMeanSquare
            ? Math.Sqrt(others / first)
            : null);
    }

    /// <summary>The mean frequency, and the periods in the record. A θ that turns back counts both ways.</summary>
    private (double Hertz, double Periods) Speed(Steadiness? unsteady)
    {
        if (survey.Angle is { } angle)
        {
            return unsteady is { FrequencyMoves: true }
                ? (unsteady.Periods / spool.Duration, unsteady.Periods)
                : (Math.Abs(angle.NetTurns) / spool.Duration, angle.SpannedTurns);
        }

        var hertz = Math.Abs(recording.Options.Frequency ?? survey.Estimate.Hertz);
        return (hertz, unsteady is null || recording.Options.GivesAngle ? hertz * spool.Duration : unsteady.Periods);
    }

    /// <summary>Forward goes by the order of the phases, so θ is made to rise, or to do so for the most part.</summary>
    private TurnCounter Theta(double hertz, Steadiness? unsteady)
    {
        var options = recording.Options;
        if (options.GivesAngle)
        {
            var sense = (survey.Angle?.NetTurns ?? (options.ReverseAngle ? -options.Frequency : options.Frequency)) < 0 ? -1 : 1;
            return sample => new(Passed: 0, sense * sample[Recording.ThetaAt] / Math.Tau);
        }

        if (unsteady is null)
        {
            return Turns.At(hertz, spool);
        }

        var (turns, net) = (survey.CountTurns(), 0d);
        spool.Visit((sample, duration) => net += duration * turns(sample).Speed);
        turns = survey.CountTurns();
        return sample => turns(sample) is var position && net < 0 ? position with { Turns = -position.Turns } : position;
    }

    /// <summary>The coefficients of each phase, and the same sums without a window.</summary>
    private (Complex[][] Coefficients, HarmonicFit Plain) Fit(TurnCounter theta, double periods, int orders)
    {
        var (waves, completed) = (new Waves(orders), new double[transform.Winding.Phases]);
        HarmonicFit windowed = new(completed.Length, waves), plain = new(completed.Length, waves);
        var completion = recording.Frame == Shape.Sensors ? new FrameChange(transform, new(Shape.Sensors, Shape.Abc)) : null;
        var (start, duration) = (spool.Start, spool.Duration);
        spool.Visit((sample, weight) =>
        {
            var (since, position) = (sample[Recording.TimeAt] - start, theta(sample));
            waves.MoveTo(Math.Tau * position.Turns);
            completion?.Apply(sample[Recording.ChannelsAt..], completed);
            var phases = completion is null ? sample[Recording.ChannelsAt..] : completed;

            // A window needs two periods to spare, and under one period the orders cannot be told apart at all.
            windowed.Add(!position.IsKnown ? 0 : periods < 2 ? weight : weight * Hann.Window(since / duration), phases);
            plain.Add(weight, phases);
        });
        return (windowed.Solve(damping: periods < 0.95 ? 1e-3 : 1e-9), plain);
    }

    private void Warn(Findings findings, Steadiness? unsteady, Complex[] fundamentals)
    {
        if (findings.Periods < 2)
        {
            messages.Warn(
                $"the record holds only {findings.Periods:0.##} periods, so the figures are rough. " +
                "Record two or more, better ten.");
        }

        if (unsteady is not null)
        {
            WarnUnsteady(unsteady, findings.SteadyPart);
        }

        // A fault unbalances the phases, and must not be taken for their wiring.
        if (survey.CheckTheta(messages) && unsteady is null && findings.Periods >= 1
            && ChannelOrder.Check(transform, recording, fundamentals) is { } warning)
        {
            messages.Warn(warning);
        }
    }

    private void WarnUnsteady(Steadiness steadiness, (double Start, double End)? part)
    {
        var what = (steadiness.AmplitudeMoves, steadiness.FrequencyMoves) switch
        {
            (true, true) => "amplitude and frequency move",
            (true, false) => "amplitude moves",
            _ => "frequency moves",
        };
        var advice = part is var (start, end) && recording.HasTime
            ? $" Its longest steady part is --start {Part.Text(start)} --end {Part.Text(end)}."
            : steadiness.FrequencyMoves && survey.Angle is null ? " With --angle, the speed may vary." : "";
        messages.Warn(
            $"the record is not steady: the fundamental's {what} by more than 10 %, so these figures hold at no one time. " +
            $"vsd trend follows it.{advice}");
    }
}
