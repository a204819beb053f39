using System.Globalization;
using System.Numerics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>Fits the harmonics of θ, and warns of whatever makes them doubtful.</summary>
internal sealed class Analyzer(Survey survey, UserMessages messages)
{
    /// <summary>If order 1 has less of the channels' swing than this, θ is probably not the fundamental's angle.</summary>
    private const double LeastFundamental = 0.2;

    private readonly Spool spool = survey.Spool;
    private readonly Recording recording = survey.Recording;
    private readonly Transform transform = survey.Transform;

    public Findings Run(int orders)
    {
        var frequency = survey.Angle is { } angle
            ? Math.Abs(angle.NetTurns) / spool.Duration
            : Math.Abs(recording.Options.Frequency ?? survey.Estimate.Frequency);
        var periods = survey.Angle?.SpannedTurns ?? frequency * spool.Duration;
        var possible = survey.HighestOrder(periods);

        // Orders that are not reported are fitted all the same, so that they cannot leak into those that are.
        var (fitted, plain) = Fit(frequency, periods, Math.Min(possible, Math.Max(orders, Orders.Usual)));
        var phases = Array.ConvertAll(fitted, phase => phase[..(Math.Min(possible, orders) + 1)]);
        double[] squares = [.. phases.Select((_, phase) => plain.MeanSquaredMiss(phase, []))];
        if (!phases.SelectMany(phase => phase).All(Complex.IsFinite) || !double.IsFinite(frequency + squares.Sum()))
        {
            throw new InputException("the values are too large to analyse. Check the columns, and scale them with --gains.");
        }

        var steadiness = survey.Angle is not null
            ? new(new(spool, survey.Signal, survey.CountTurns), spool, judgesFrequency: false)
            : survey.Signal.Alternates ? survey.Estimate.Steadiness
            : null;
        var unsteady = steadiness is { IsSteady: false } ? steadiness : null;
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
            SteadyPart = unsteady?.LongestPart,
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

    /// <summary>The coefficients of each phase, and the same sums without a window.</summary>
    private (Complex[][] Coefficients, HarmonicFit Plain) Fit(double frequency, double periods, int orders)
    {
        var (waves, completed) = (new Waves(orders), new double[transform.Winding.Phases]);
        HarmonicFit windowed = new(completed.Length, waves), plain = new(completed.Length, waves);
        var completion = recording.Frame == Shape.Sensors ? new FrameChange(transform, new(Shape.Sensors, Shape.Abc)) : null;

        // Forward goes by the order of the phases, so θ is made to rise.
        var options = recording.Options;
        var sense = (survey.Angle?.NetTurns ?? (options.ReverseAngle ? -options.Frequency : options.Frequency)) < 0 ? -1 : 1;
        var (start, duration) = (spool.Start, spool.Duration);
        spool.Visit((sample, weight) =>
        {
            var since = sample[Recording.TimeAt] - start;
            waves.MoveTo(options.GivesAngle ? sense * sample[Recording.ThetaAt] : Math.Tau * frequency * since);
            completion?.Apply(sample[Recording.ChannelsAt..], completed);
            var phases = completion is null ? sample[Recording.ChannelsAt..] : completed;

            // A window needs two periods to spare, and under one period the orders cannot be told apart at all.
            windowed.Add(periods < 2 ? weight : weight * HarmonicFit.Window(since / duration), phases);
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
        else if (survey.Angle is null && survey.Signal.Alternates && survey.Estimate.Drifts)
        {
            messages.Warn(
                "the frequency drifts, which smears the harmonics. Give --angle, or a steady part by --start and --end.");
        }

        survey.CheckGivenFrequency(messages);
        var strongest = Math.Max(2 * fundamentals.Max(phasor => phasor.Magnitude), unsteady?.Strongest?.Amplitude ?? 0);
        if (strongest < LeastFundamental * survey.Signal.Swing)
        {
            messages.Warn("little of the signal is at order 1. Check --angle, --angle-unit, --pole-pairs and --frequency.");
        }
        else if (findings.Periods >= 1 && ChannelOrder.Check(transform, recording, fundamentals) is { } warning)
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
            ? $" Its longest steady part is --start {Seconds(start, end - start)} --end {Seconds(end, end - start)}."
            : steadiness.FrequencyMoves ? " With --angle, the speed may vary." : "";
        messages.Warn(
            $"the record is not steady: the fundamental's {what} by more than 10 %, so these figures hold at no one time. " +
            $"vsd trend follows it.{advice}");
    }

    /// <summary>With the digits that a hundredth of the part's length needs.</summary>
    private static string Seconds(double time, double length) =>
        (Math.Round(time, Math.Clamp(2 - (int)Math.Floor(Math.Log10(length)), 0, 15)) + 0.0)
            .ToString("0.###############", CultureInfo.InvariantCulture);
}
