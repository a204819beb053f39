using System.Numerics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>Tells from the fundamental's angle in each channel whether the channels are connected as the winding says.</summary>
internal sealed class ChannelOrder
{
    /// <summary>Unbalance alone moves the phases by a few degrees.</summary>
    private const double MostDegreesOff = 12;

    /// <summary>
    /// With this share of the fundamental's energy in α-β, the rest is taken for unbalance unless an order explains it.
    /// </summary>
    private const double UsualShare = 0.8;

    private readonly Winding winding;
    private readonly Recording recording;

    /// <summary>The column of the winding that each channel is said to be.</summary>
    private readonly List<int> declared;

    /// <summary>How many degrees each channel's fundamental lags the first channel's.</summary>
    private readonly double[] lags;
    private readonly double[] degrees;
    private readonly double tolerance;

    private ChannelOrder(Winding winding, Recording recording, Complex[] fundamentals, List<int> declared)
    {
        (this.winding, this.recording, this.declared) = (winding, recording, declared);
        lags = [.. fundamentals.Select(phasor => double.RadiansToDegrees((fundamentals[0] / phasor).Phase))];
        degrees = [.. Enumerable.Range(0, winding.Phases).Select(winding.Degrees)];

        // No channel may fit two phases, or one and the reverse of another, unless those lie at the same angle.
        var gaps = degrees.SelectMany(a => degrees.Select(b => Math.Abs(Wiring.Difference(2 * a, 2 * b)) / 2));
        tolerance = Math.Min(MostDegreesOff, 0.3 * gaps.Where(gap => gap > 1).DefaultIfEmpty(180).Min());
    }

    /// <summary>A warning, if the channels are about equally large but do not follow each other as they should.</summary>
    public static string? Check(Transform transform, Recording recording, Complex[] phases)
    {
        var declared = recording.Frame == Shape.Sensors
            ? Measurement.AllOf(transform.Winding, Shape.Sensors).ConvertAll(sensor => sensor.Column)
            : [.. Enumerable.Range(0, phases.Length)];
        Complex[] fundamentals = [.. declared.Select(column => phases[column])];
        var sizes = fundamentals.Select(phasor => phasor.Magnitude).ToList();
        if (transform.IsGiven || !(sizes.Min() > 0.5 * sizes.Max()))
        {
            return null;
        }

        return new ChannelOrder(transform.Winding, recording, fundamentals, declared).Check(forward: transform.Rows[0].Index);
    }

    private string? Check(int forward)
    {
        // The likeliest guess needs the fewest mistakes.
        var guesses = Guesses(forward).Concat(Guesses(-forward)).ToList();
        var best = guesses.MinBy(guess => (guess.Reversed.Count, guess.Moved > 0, guess.Sense != forward, guess.Moved));
        if (best is not null && (best.Reversed.Count > 0 || best.Moved > 0))
        {
            return Describe(best);
        }

        if (ShareInAlphaBeta(forward) > UsualShare)
        {
            return null;
        }

        if (ShareInAlphaBeta(-forward) > UsualShare)
        {
            var mirrored =
                guesses.Where(guess => guess.Sense == forward && guess.Reversed.Count == 0).MinBy(guess => guess.Moved);
            var otherwise = mirrored is null ? "" : $", or the channels lie at {Flag(mirrored)}";
            return $"the fundamental turns backward: the machine runs in reverse{otherwise}.";
        }

        var measured = string.Join(',', lags.Select(lag => Arithmetic.Modulo((long)Math.Round(forward * lag), 360).Text()));
        return "much of the fundamental lies outside alpha-beta, so the channels may belong to another winding. "
            + $"They lie at about --phase-degrees {measured}; that option names the windings that fit.";
    }

    private double ShareInAlphaBeta(int sense)
    {
        var misses = lags.Zip(declared, (lag, column) => double.DegreesToRadians((sense * lag) - degrees[column]));
        var sum = misses.Aggregate(Complex.Zero, (total, miss) => total + Complex.FromPolarCoordinates(1, miss));
        return (sum / lags.Length).Norm();
    }

    /// <summary>The first channel may be any phase, either way round. The others then follow from their lags.</summary>
    private IEnumerable<Guess> Guesses(int sense)
    {
        var starts = degrees.Prepend(degrees[declared[0]]).SelectMany(angle => new[] { angle, angle + 180 }).Distinct();
        return starts.Select(start => Match([.. lags.Select(lag => start + (sense * lag))], sense)).OfType<Guess>();
    }

    /// <summary>A channel keeps its own phase if it lies there or opposite. The others take whatever is left.</summary>
    private Guess? Match(double[] angles, int sense)
    {
        var preferred = Wiring.Near(winding, angles, tolerance, mayReverse: true)
            .OrderBy(near => (near.Terminal.Reversed, near.Terminal.Coil != declared[near.Channel], near.Channel));
        var terminals = Wiring.Assign(preferred, angles.Length).OfType<Terminal>().ToList();
        if (terminals.Count < angles.Length)
        {
            return null;
        }

        var columns = terminals.ConvertAll(terminal => terminal.Coil);
        var reversed = Enumerable.Range(0, angles.Length).Where(channel => terminals[channel].Reversed);
        var moved = columns.Zip(declared).Count(pair => pair.First != pair.Second);
        return new(sense, [.. columns.Union(Enumerable.Range(0, winding.Phases))], [.. reversed], moved);
    }

    private string Describe(Guess guess)
    {
        List<string> findings = [];
        if (guess.Reversed.Count > 0)
        {
            var names = Prose.List(guess.Reversed.Select(channel => $"{recording.Choice.Channels[channel]}"), "and");
            var gains = string.Join(',', declared.Select((_, at) => guess.Reversed.Contains(at) ? "-1" : "1"));
            var fix = winding.PhasesPerSet == 1
                ? ""
                : $" Negate it, as --gains {gains} does.";
            findings.Add($"the probe of {names} seems reversed.{fix}");
        }

        if (guess.Moved > 0 || winding.PhasesPerSet == 1)
        {
            findings.Add($"{(findings.Count == 0 ? "the" : "The")} channels seem to lie in another order. Try {Flag(guess)}.");
        }

        return string.Join(' ', findings);
    }

    private string Flag(Guess guess)
    {
        double Angle(int column, int channel) =>
            (degrees[column] + (winding.PhasesPerSet == 1 && guess.Reversed.Contains(channel) ? 180 : 0)) % 360;
        return "--phase-degrees " + string.Join(',', guess.Columns.Select(Angle).Select(NumberText.Brief));
    }

    /// <summary>One way in which the channels could be connected.</summary>
    /// <param name="Sense">1 if the field turns from A to B, and −1 the other way.</param>
    /// <param name="Columns">The column of the winding that each channel is, and then those that have no sensor.</param>
    /// <param name="Reversed">The channels whose sign is wrong.</param>
    /// <param name="Moved">How many channels are not the column that they are said to be.</param>
    private sealed record Guess(int Sense, List<int> Columns, List<int> Reversed, int Moved);
}
