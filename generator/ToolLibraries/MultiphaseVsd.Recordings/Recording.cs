using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings;

/// <summary>
/// A recording as a stream of samples. Each is the time in seconds, θ in electrical radians, and the channels. With no time,
/// the sample's number stands in its place; with no θ, zero.
/// </summary>
internal sealed class Recording
{
    public const int TimeAt = 0;
    public const int ThetaAt = 1;
    public const int ChannelsAt = 2;

    private const int RowsBetweenProgress = 1 << 14;

    private readonly UserMessages messages;
    private readonly IRowReader rows;
    private readonly double[] values;
    private readonly double[] gains;
    private readonly bool readsTime;
    private readonly (double Start, double Step, double PerSecond) time;
    private readonly (double Factor, double Offset) theta;
    private readonly RisingColumns? rising;
    private readonly TurningSense? sense;
    private readonly List<int> emptyChannels;
    private bool hasEnded;

    /// <summary>Chooses the columns and says so.</summary>
    /// <param name="source">The file.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="transform">The winding.</param>
    /// <param name="frame">What the channels are. Phases may turn out to be <c>Sensors</c>.</param>
    /// <param name="messages">Receives what was chosen.</param>
    public Recording(IColumnSource source, RecordingOptions options, Transform transform, Shape frame, UserMessages messages)
    {
        (Options, Relay, this.messages) = (options, source.Relay, messages);
        var maySense = frame == Shape.Abc && transform.Names.Shapes.Contains(Shape.Sensors);
        Shape[] frames = maySense ? [frame, Shape.Sensors] : [frame];
        Choice = new(source.Columns, source.Clock, options, [.. frames.Select(shape => transform.Names[shape].Count)]);
        Frame = frames.First(shape => transform.Names[shape].Count == Choice.Channels.Count);
        if (options.Frequency is not null)
        {
            RequireTime("--frequency");
        }

        messages.Tell(source.Summary + ".");
        TellChannels(transform.Names[Frame]);
        var scales = new Scales(Choice, options, messages);
        (gains, time, theta) = (scales.OfChannels(), scales.OfTime(), scales.OfTheta());
        (values, readsTime) = (new double[Choice.Used.Count], (Choice.Time ?? Choice.Clock?.Index) is not null);
        emptyChannels = [.. Enumerable.Range(0, gains.Length)];
        rising = options.Columns is null && !readsTime ? new(gains.Length) : null;
        sense = options.GivesAngle && Frame != Shape.Dq ? new(transform, Frame) : null;
        rows = source.Read(Choice.Used, messages);
    }

    public RecordingOptions Options { get; }

    public Relay? Relay { get; }

    public ColumnChoice Choice { get; }

    /// <summary>The struct whose fields the channels are.</summary>
    public Shape Frame { get; }

    public bool HasTime => Choice.Time is not null || Choice.Clock is not null || Options.Rate is not null;

    /// <summary>The numbers in a sample.</summary>
    public int SampleLength => ChannelsAt + Choice.Channels.Count;

    /// <summary>How many samples have been read.</summary>
    public long Count { get; private set; }

    /// <summary>Where the sample that was read last stands, such as "line 12".</summary>
    public string Place => rows.Place;

    /// <summary>Names the channels that have had no value in any row so far; null if there are none.</summary>
    public string? Emptiness => Count == 0 || emptyChannels.Count == 0
        ? null
        : $"there is no value in {Prose.List(emptyChannels.Select(channel => $"{Choice.Channels[channel]}"), "or")}";

    public void RequireTime(string user)
    {
        if (!HasTime)
        {
            throw Choice.Unclear(
                $"{user} needs the time, and no column is known to hold it", "Name it with --time, or give --rate");
        }
    }

    /// <exception cref="InputException">The row is broken, or the end shows that a channel is none.</exception>
    public bool TryRead(Span<double> sample)
    {
        if (hasEnded || !rows.TryRead(values))
        {
            End();
            return false;
        }

        var channels = sample.Slice(ChannelsAt, gains.Length);
        for (var channel = 0; channel < channels.Length; channel++)
        {
            channels[channel] = gains[channel] * values[channel];
        }

        sample[TimeAt] = (time.Start + (time.Step * (readsTime ? values[channels.Length] : Count))) / time.PerSecond;
        sample[ThetaAt] = Options.GivesAngle
            ? (theta.Factor * (Choice.Angle is null ? sample[TimeAt] : values[^1])) + theta.Offset
            : 0;
        if (emptyChannels.Count > 0)
        {
            emptyChannels.RemoveAll(channel => !double.IsNaN(values[channel]));
        }

        rising?.Add(values);
        sense?.Add(sample[ThetaAt], channels);
        if (++Count % RowsBetweenProgress == 0)
        {
            messages.Progress($"{Count:N0} rows read{(rows.Share is { } share ? $", {share:P0}" : "")}");
        }

        return true;
    }

    private void End()
    {
        if (!hasEnded && rising?.Found is { } channel)
        {
            var cause = $"{Choice.Channels[channel]} rises from the first row to the last, as a time does and no phase";
            if (!HasTime)
            {
                throw Choice.Unclear(cause, "Name it with --time, or name the channels with --columns");
            }

            messages.Warn($"{cause}. If it is no channel, name the others with --columns.");
        }

        if (!hasEnded && Emptiness is { } emptiness)
        {
            messages.Warn($"{emptiness}. Choose other --columns.");
        }

        if (!hasEnded && sense is { IsOpposite: true })
        {
            var remedy = Options.ReverseAngle ? "Leave out" : "Give";
            messages.Warn($"theta and the channels turn opposite ways, so d and q swing. {remedy} --reverse-angle, " +
                "or check the order of the channels.");
        }

        hasEnded = true;
    }

    private void TellChannels(IReadOnlyList<string> fields)
    {
        var channels = Choice.Channels;
        var pairs = fields.Zip(channels, (field, column) => $"{field} is {column}");
        var rest = Frame == Shape.Sensors ? "; each set's last phase is minus the sum of its others" : "";
        messages.Tell($"{string.Join(", ", pairs)}{rest}.");

        // Names such as ic, ib, ia say where each belongs. Uca lies between two phases, and is not A.
        static bool EndsIn(string name, string field) => name.EndsWith(field, StringComparison.OrdinalIgnoreCase);
        Column? Namesake(string field) => channels.FirstOrDefault(column =>
            EndsIn(column.Name, field) && !fields.Any(other => EndsIn(column.Name[..^field.Length].TrimEnd('-', '_'), other)));
        var byName = fields.Select(Namesake).OfType<Column>().Distinct().ToList();
        if (byName.Count == channels.Count && !byName.SequenceEqual(channels))
        {
            var numbers = string.Join(',', byName.Select(column => column.Index + 1));
            messages.Warn(
                $"the columns are taken in their order, not by their names. To go by the names, give --columns {numbers}.");
        }

        var units = channels.Select(column => column.StatedUnits.FirstOrDefault(Units.IsElectrical)).Distinct().ToList();
        if (units.Count > 1 && !units.Contains(null) && Options.Gains is not [_, _, ..])
        {
            messages.Warn(
                $"the channels are in {Prose.List(units.Select(unit => Prose.Quote(unit!)), "and")}, and are not converted.");
        }
    }
}
