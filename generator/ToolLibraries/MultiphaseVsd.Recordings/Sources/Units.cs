using System.Text.RegularExpressions;

namespace MultiphaseVsd.Recordings.Sources;

internal enum AngleUnit
{
    Radians,
    Degrees,
    Turns,
}

/// <summary>Each is a thousandth of the one before.</summary>
internal enum TimeUnit
{
    S,
    Ms,
    Us,
    Ns,
}

/// <summary>The units that recordings name, in any letter case.</summary>
internal static partial class Units
{
    /// <summary>How many of a unit make a second; null if it is no unit that times may have.</summary>
    public static double? PerSecond(string unit) => unit.ToLowerInvariant() switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" or "sek" or "sekunden" or "秒" => 1,
        "ms" or "msec" or "millis" or "millisecond" or "milliseconds" or "毫秒" => 1e3,
        "us" or "\u00B5s" or "\u03BCs" or "usec" or "\u00B5sec" or "micros" or "microsecond" or "microseconds" or "微秒" => 1e6,
        "ns" or "nsec" or "nanos" or "nanosecond" or "nanoseconds" or "纳秒" => 1e9,
        _ => null,
    };

    public static AngleUnit? OfAngle(string unit) => unit.ToLowerInvariant() switch
    {
        "rad" or "rads" or "radian" or "radians" or "弧度" => AngleUnit.Radians,
        "°" or "º" or "deg" or "degs" or "degree" or "degrees" or "grad" or "度" => AngleUnit.Degrees,
        "turn" or "turns" or "rev" or "revs" or "revolutions" => AngleUnit.Turns,
        _ => null,
    };

    /// <summary>Whether the last word of a name must be taken as a time's unit, even if it is none that we can use.</summary>
    public static bool LooksLikeTime(string word) => PerSecond(word) is not null || OtherTime().IsMatch(word);

    /// <summary>Whether a word is a unit of time that we cannot use. Ticks, and a µs in the wrong code page, are not.</summary>
    public static bool IsOtherTime(string word) => OtherTime().IsMatch(word) && !Count().IsMatch(word);

    public static bool IsElectrical(string unit) => Electrical().IsMatch(unit);

    /// <summary>Whether a cell of the line below a header reads as a unit and not as a name.</summary>
    public static bool IsAny(string cell) => cell is "" or "-" or ['[' or '(', .., ']' or ')']
        || LooksLikeTime(cell) || OfAngle(cell) is not null || IsElectrical(cell) || Mechanical().IsMatch(cell);

    /// <summary>The last kind is a µs that was read in the wrong code page.</summary>
    [GeneratedRegex(
        @"^([pfck]s|mins?|minutes?|minuten|h|hrs?|hours?|days?|ticks|cycles|counts?|samples|分钟|小时|[^\x00-\x7F]{1,2}s)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherTime();

    [GeneratedRegex(@"^(ticks|cycles|counts?|samples|[^\x00-\x7F]{1,2}s)$", RegexOptions.IgnoreCase)]
    private static partial Regex Count();

    [GeneratedRegex("^([mku\u00B5\u03BC]?[AV]|(?i:amps?|amperes?|volts?))$")]
    private static partial Regex Electrical();

    [GeneratedRegex(@"^(rpm|1/min|rad/s|k?hz|n.?m|k?w|wb|°c|p\.?u\.?|%)$", RegexOptions.IgnoreCase)]
    private static partial Regex Mechanical();
}
