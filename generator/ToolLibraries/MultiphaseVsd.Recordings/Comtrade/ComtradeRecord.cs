using System.Text;
using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Comtrade;

/// <summary>A record of a relay or a fault recorder. Its columns are the analog channels, and last the time.</summary>
internal sealed partial class ComtradeRecord : IColumnSource
{
    private const int MostConfigurationBytes = 4 << 20;

    private readonly Configuration configuration;
    private readonly ByteReader data;
    private readonly Stream? ownStream;

    private ComtradeRecord(Configuration configuration, ByteReader data, Stream? ownStream)
    {
        (this.configuration, this.data, this.ownStream) = (configuration, data, ownStream);
        var analog = configuration.Channels.Select((channel, index) => Column.OfNumbers(index, channel.Id, channel.Unit));
        Columns = [.. analog, Column.OfNumbers(configuration.Channels.Count, "time", "s") with { IsDeclaredTime = true }];
    }

    public IReadOnlyList<Column> Columns { get; }

    public Relay Relay => configuration.Relay;

    public string Summary =>
        $"COMTRADE of {configuration.Year}, {configuration.Form.ToString().ToUpperInvariant()}, " +
        $"with {configuration.Samples:N0} samples, timed by their {(configuration.HasRates ? "rate" : "stamps")}";

    /// <summary>A .cfg with a .dat beside it is one, however broken.</summary>
    public static bool Holds(ReadOnlySpan<byte> start, string? path) =>
        Decoding.Plain(Encodings.Guess(start).GetString(start)) is var text
        && (Configuration.Starts(text) || Section(text) is not null
            || (path is not null && ComtradeFiles.DataBeside(path) is not null));

    /// <summary>Opens a combined file, or a configuration and the data beside its <paramref name="path"/>.</summary>
    public static ComtradeRecord Open(PeekedStream stream, string? path, Encoding? encoding)
    {
        var isCombined = Section(Encoding.UTF8.GetString(stream.Start).TrimStart('\uFEFF')) is not null;
        var reader = new ByteReader(stream);
        if (isCombined)
        {
            return new(ReadUpToData(reader, encoding), reader, ownStream: null);
        }

        var configuration = Parse(reader.Read(MostConfigurationBytes), encoding);
        var dataPath = (path is null ? null : ComtradeFiles.DataBeside(path)) ?? throw new InputException(
            "the file is a COMTRADE configuration, but no .dat file of the same name lies beside it. " +
            "Put both in one folder, and name the .cfg by its path.");
        var data = InputFile.Open(dataPath);
        return new(configuration, new(data), data);
    }

    public IRowReader Read(IReadOnlyList<Column> columns, UserMessages messages)
    {
        var channels = columns.Where(column => !column.IsDeclaredTime).Select(column => configuration.Channels[column.Index]);
        Describe([.. channels], messages);
        return new ComtradeRows(configuration, data, [.. columns.Select(column => column.Index)], messages);
    }

    public void Dispose() => ownStream?.Dispose();

    private static Configuration Parse(ReadOnlySpan<byte> bytes, Encoding? encoding) =>
        new((encoding ?? Encodings.Guess(bytes)).GetString(bytes));

    /// <summary>The kind of section that a line of a combined file starts; null if it starts none.</summary>
    private static string? Section(string line) =>
        SectionTitle().Match(line) is { Success: true } title ? title.Groups[1].Value.ToUpperInvariant() : null;

    private static Configuration ReadUpToData(ByteReader reader, Encoding? encoding)
    {
        using var kept = new MemoryStream();
        var section = "";
        while (section != "DAT" && kept.Length < MostConfigurationBytes && reader.TryReadLine(out var line))
        {
            if (Section(Encoding.UTF8.GetString(line).TrimStart('\uFEFF')) is { } next)
            {
                section = next;
            }
            else if (section == "CFG")
            {
                kept.Write([.. line, (byte)'\n']);
            }
        }

        var configuration = Parse(kept.ToArray(), encoding);
        return section == "DAT"
            ? configuration
            : throw new InputException("the COMTRADE file has no section of data. Fetch the record again from its recorder.");
    }

    private static void Describe(List<Channel> channels, UserMessages messages)
    {
        var sides = channels.GroupBy(channel => channel.IsSecondary switch
        {
            true => $"secondary values; --gains {channel.Ratio:G6} makes them primary",
            false => "primary values",
            null => "values of which the file does not say whether they are primary or secondary",
        }).ToList();
        foreach (var side in sides)
        {
            var names = Prose.List(side.Select(channel => Prose.Quote(channel.Id)), "and");
            Action<string> say = channels.DistinctBy(channel => channel.IsSecondary).Count() > 1 ? messages.Warn : messages.Tell;
            say($"{names} {(side.Count() == 1 ? "holds" : "hold")} {side.Key}.");
        }

        var spread = channels.Max(channel => channel.Skew) - channels.Min(channel => channel.Skew);
        if (spread > 0)
        {
            messages.Warn($"the channels were sampled up to {spread:G4} us apart, and are taken as simultaneous.");
        }
    }

    [GeneratedRegex(@"^\s*-+[ \t]*file[ \t_]*type[ \t:=]*(CFG|INF|HDR|DAT)", RegexOptions.IgnoreCase)]
    private static partial Regex SectionTitle();
}
