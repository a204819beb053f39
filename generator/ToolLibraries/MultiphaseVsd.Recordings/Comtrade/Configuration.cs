using System.Globalization;
using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Comtrade;

/// <summary>How the samples are stored. The names are the standard's.</summary>
internal enum DataForm
{
    Ascii,
    Binary,
    Binary32,
    Float32,
}

/// <summary>An analog channel, whose value is Factor · x + Offset.</summary>
internal sealed record Channel(string Id, string Unit, double Factor, double Offset)
{
    /// <summary>How many microseconds after the others it is sampled.</summary>
    public double Skew { get; init; }

    /// <summary>Whether the values are those behind the transformer; null if the file does not say.</summary>
    public bool? IsSecondary { get; init; }

    /// <summary>The transformer's primary over its secondary.</summary>
    public double Ratio { get; init; }

    /// <summary>The range of x; NaN if the file does not say.</summary>
    public (double Least, double Most) Range { get; init; }

    /// <summary>Recorders use the codes of other revisions too.</summary>
    public bool IsMissing(double stored) =>
        (float)stored == float.MinValue || (stored is 99999 or 999999 && (stored < Range.Least || stored > Range.Most));
}

/// <summary>The samples up to a number, counted from 1, have this rate.</summary>
internal sealed record Stretch(double Hertz, long LastSample);

/// <summary>The content of a .cfg file, after IEEE C37.111 of 1991, 1999 or 2013.</summary>
internal sealed partial class Configuration
{
    private readonly string[] lines;
    private int number;

    /// <exception cref="InputException">A line is lacking, or is not what the standard says.</exception>
    public Configuration(string text)
    {
        lines = Decoding.Plain(text).ReplaceLineEndings("\n").TrimEnd().Split('\n');
        Year = Next("the station", fields: 1) is [_, _, .., var year] && int.TryParse(year, out var stated) ? stated : 1991;
        var counts = Next("the numbers of channels", fields: 3);
        var (analog, digital) = (Count(counts[1].TrimEnd('A', 'a')), Count(counts[2].TrimEnd('D', 'd')));
        if (analog == 0 || Count(counts[0]) != analog + digital)
        {
            throw Fault(analog == 0 ? "there is no analog channel" : "the numbers of channels do not add up");
        }

        Channels = Many(analog, ReadChannel);
        DigitalChannels = Many(digital, () => Next("a digital channel", fields: 2)).Count;
        var lineHertz = Stated(Next("the line frequency", fields: 1), 0);
        var rates = Count(Next("the number of sample rates", fields: 1)[0]);
        Stretches = Many(Math.Max(1, rates), ReadStretch);
        HasRates = rates > 0 && Stretches.All(stretch => stretch.Hertz > 0);
        if (Stretches.Zip(Stretches.Skip(1)).Any(pair => pair.Second.LastSample < pair.First.LastSample))
        {
            throw Fault("the last samples of the rates do not rise");
        }

        var (start, trigger) = (Next("the time of the first sample", 1)[^1], Next("the time of the trigger", 1)[^1]);
        var (isFine, stamps) = (Nanoseconds().IsMatch(start), new Stamps());
        Relay = new(lineHertz > 0 ? lineHertz : null, stamps.Next(start) is null ? null : stamps.Next(trigger));
        Form = ReadForm();
        var hasMultiplier = Year > 1991 && number < lines.Length;
        StampsPerSecond = (isFine ? 1e9 : 1e6) / (hasMultiplier ? Number(Next("the time's multiplier", fields: 1)[0], 1) : 1);
        if (!HasRates && !(StampsPerSecond > 0 && double.IsFinite(StampsPerSecond)))
        {
            throw Fault("the time's multiplier is not above 0");
        }
    }

    public int Year { get; }

    public IReadOnlyList<Channel> Channels { get; }

    public int DigitalChannels { get; }

    public IReadOnlyList<Stretch> Stretches { get; }

    /// <summary>Whether the time follows from the rates, and not from the stamps.</summary>
    public bool HasRates { get; }

    public long Samples => Stretches[^1].LastSample;

    public Relay Relay { get; }

    public DataForm Form { get; }

    public double StampsPerSecond { get; }

    /// <summary>The stored number that stands for no value; NaN if there is none.</summary>
    public double Missing => Form switch
    {
        DataForm.Ascii when Year is >= 1999 and < 2013 => 99999,
        DataForm.Binary when Year >= 1999 => short.MinValue,
        DataForm.Binary32 => int.MinValue,
        _ => double.NaN,
    };

    /// <summary>The second line, or one near it, counts the channels in a way that no table does.</summary>
    public static bool Starts(string text) => Start().IsMatch(text);

    [GeneratedRegex(
        @"^([^\r\n]*(\r\n?|\n)){1,4}[ \t]*([0-9]*[AD]? *[,;][ \t]*)?[0-9]+ *A *[,;][ \t]*[0-9]+ *D\b", RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    [GeneratedRegex(@"\.[0-9]{9}$")]
    private static partial Regex Nanoseconds();

    /// <summary>The list grows with the lines that are there, whatever the count claims.</summary>
    private static List<T> Many<T>(long count, Func<T> read)
    {
        List<T> items = [];
        while (items.Count < count)
        {
            items.Add(read());
        }

        return items;
    }

    /// <summary>A field that the values do not depend on may hold anything, and is then NaN.</summary>
    private static double Stated(string[] fields, int index) =>
        double.TryParse(fields.ElementAtOrDefault(index), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : double.NaN;

    private Channel ReadChannel()
    {
        var fields = Next("an analog channel", fields: 7);
        var channel = new Channel(fields[1], fields[4], Number(fields[5]), Number(fields[6], ifEmpty: 0))
        {
            Skew = Number(fields.ElementAtOrDefault(7) ?? "", ifEmpty: 0),
            Range = (Stated(fields, 8), Stated(fields, 9)),
        };
        return fields is [_, _, _, _, _, _, _, _, _, _, var primary, var secondary, "P" or "p" or "S" or "s", ..]
            ? channel with { IsSecondary = fields[12] is "S" or "s", Ratio = Number(primary, 1) / Number(secondary, 1) }
            : channel;
    }

    private Stretch ReadStretch()
    {
        var fields = Next("a sample rate and its last sample", fields: 2);
        return new(Number(fields[0], ifEmpty: 0), Count(fields[1]));
    }

    private DataForm ReadForm()
    {
        var word = Next("the type of the data", fields: 1)[0];
        var forms = Enum.GetValues<DataForm>().Where(form => form.ToString().Equals(word, StringComparison.OrdinalIgnoreCase));
        return forms.Cast<DataForm?>().FirstOrDefault()
            ?? throw Fault($"{Prose.Quote(word)} is none of ASCII, BINARY, BINARY32 and FLOAT32");
    }

    private string[] Next(string what, int fields)
    {
        var line = number++ < lines.Length ? lines[number - 1] : throw Fault($"the file ends where it should have {what}");
        var cells = line.Split(',', StringSplitOptions.TrimEntries);
        return cells.Length >= fields ? cells : throw Fault($"{Prose.Quote(line)} is not {what}");
    }

    private long Count(string text) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out var count) && count is >= 0 and < 1L << 40
        ? count
        : throw Fault($"{Prose.Quote(text)} is no count");

    private double Number(string text, double? ifEmpty = null) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value
        : text == "" && ifEmpty is { } usual ? usual
        : throw Fault($"{Prose.Quote(text)} is no number");

    private InputException Fault(string cause) =>
        new($"line {number} of the COMTRADE configuration: {cause}. Fetch the record again from its recorder.");
}
