using System.Globalization;
using System.Text.RegularExpressions;

namespace MultiphaseVsd.Recordings.Sources;

/// <summary>Turns ISO 8601 dates with times, or times of day alone, into the seconds since the first.</summary>
internal sealed partial class Stamps
{
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    private DateTimeOffset? first;
    private DateTimeOffset last;

    /// <summary>Null if the text is none. Without a zone it is taken as UTC, and without a date as on one fixed day.</summary>
    public static DateTimeOffset? Parse(string text) =>
        Stamp().IsMatch(text) && DateTimeOffset.TryParse(
            HasDate(text) ? text : $"2000-01-01T{text}", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at)
            ? at
            : null;

    public double? Next(string text)
    {
        if (Parse(text) is not { } time)
        {
            return null;
        }

        // A time of day goes on past midnight.
        last = first is null || HasDate(text) ? time : time + (Math.Round((last - time) / Day) * Day);
        return (last - (first ??= last)).TotalSeconds;
    }

    private static bool HasDate(string text) => text[4] == '-';

    [GeneratedRegex(@"^([0-9]{4}-[0-9]{2}-[0-9]{2}[T ])?[0-9]{2}:[0-9]{2}:[0-9]{2}([.,][0-9]+)?(Z|[-+][0-9]{2}(:?[0-9]{2})?)?$")]
    private static partial Regex Stamp();
}
