using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings;

/// <summary>Settles how a file's numbers become seconds, radians and channels, and tells the user.</summary>
internal sealed class Scales(ColumnChoice choice, RecordingOptions options, UserMessages messages)
{
    /// <summary>The time is (Start + Step · x) / PerSecond, where x is its column, the index or the row's number.</summary>
    public (double Start, double Step, double PerSecond) OfTime()
    {
        if (choice.Clock is { } clock)
        {
            var unit = ColumnUnits.Agreed(clock.UnitsPerSecond, options.TimeUnit, "the file's start and step");
            var index = clock.Index is null ? "the row's number from 0" : $"{clock.Index}";
            messages.Tell(
                $"the time is {clock.Start:G9} + {clock.Step:G9} times {index}, in {UnitName(unit)}, as the file states.");
            return (clock.Start, clock.Step, unit);
        }

        if (choice.Time is not { } column)
        {
            return options.TimeUnit is null
                ? (0, 1, options.Rate ?? 1)
                : throw choice.Unclear("--time-unit needs the time, and no column is known to hold it", "Name it with --time");
        }

        if (column.HoldsStamps)
        {
            messages.Tell($"the time is {column}, in seconds from the first row.");
            return (0, 1, ColumnUnits.Agreed(stated: 1, options.TimeUnit, $"the time, {column},"));
        }

        var perSecond = ColumnUnits.PerSecond(column, options.TimeUnit);
        messages.Tell($"the time is {column}, in {UnitName(perSecond)}.");
        if (perSecond == 1 && options.TimeUnit is null && column.FirstValues.Count > 2 && ColumnChoice.Counts(column))
        {
            messages.Warn("the time counts in whole seconds. If it is a sample index, give --rate.");
        }

        return (0, 1, perSecond);
    }

    /// <summary>θ is Factor · x + Offset, where x is the angle's column, or else the time in seconds.</summary>
    public (double Factor, double Offset) OfTheta()
    {
        var (sign, offset) = (options.ReverseAngle ? -1 : 1, double.DegreesToRadians(options.AngleOffsetDegrees ?? 0));
        if (choice.Angle is not { } column)
        {
            return (sign * Math.Tau * (options.Frequency ?? 0), offset);
        }

        var (unit, radians) = options.AngleCounts is { } counts
            ? ($"counts of {counts:G9} to a turn", Math.Tau / counts)
            : (options.AngleUnit ?? ColumnUnits.OfAngle(column)) switch
            {
                AngleUnit.Degrees => ("degrees", Math.PI / 180),
                AngleUnit.Turns => ("turns", Math.Tau),
                _ => ("radians", 1),
            };
        var poles = options.PolePairs is { } pairs ? $", times {Prose.Count(pairs, "pole pair")}" : "";
        var shift = options.AngleOffsetDegrees is { } degrees ? $", plus {degrees:G9} degrees" : "";
        messages.Tell($"theta is {(options.ReverseAngle ? "minus " : "")}{column}, in {unit}{poles}{shift}.");
        return (sign * radians * (options.PolePairs ?? 1), offset);
    }

    public double[] OfChannels() => (options.Gains ?? [1]) switch
    {
        [var one] => [.. choice.Channels.Select(_ => one)],
        var each when each.Count == choice.Channels.Count => [.. each],
        var other => throw new InputException(
            $"--gains has {other.Count} numbers for {choice.Channels.Count} channels. Give one for each, or one for all."),
    };

    private static string UnitName(double perSecond) => perSecond switch { 1 => "seconds", 1e3 => "ms", 1e6 => "us", _ => "ns" };
}
