using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings;
using MultiphaseVsd.Recordings.Comtrade;
using MultiphaseVsd.Recordings.Printing;
using MultiphaseVsd.Recordings.Sources;
using MultiphaseVsd.Tool.Outputs;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>A command that reads a recording.</summary>
internal abstract class RecordingVerb(string summary, string example) : WindingVerb(summary, example)
{
    private readonly Argument<string> file = new("FILE") { Description = "Text, COMTRADE, MAT or xlsx; - is standard input." };

    private readonly Option<string> columns =
        Text("--columns", "LIST", "The channels, by name or by number from 1. The last phase of each set may be left out.");

    private readonly Option<string> gains = Text("--gains", "LIST", "Multiplies each channel, or all, such as 20,-20,20.");
    private readonly Option<string> sheet = Text("--sheet", "NAME", "The sheet of a workbook. [default: the first visible]");
    private readonly Option<string> time = Text("--time", "COLUMN", "The time: seconds, ms, us, ns or ISO 8601 stamps.");
    private readonly Option<string> timeUnit =
        Text("--time-unit", Spellings<TimeUnit>(), "The time's unit, if the file has none.");
    private readonly Option<string> rate = Text("--rate", "HZ", "The sample rate, in place of a time.");
    private readonly Option<string> angle = Text("--angle", "COLUMN", "Theta, in radians unless the file says otherwise.");
    private readonly Option<string> angleUnit = Text("--angle-unit", Spellings<AngleUnit>(), "The unit of --angle.");
    private readonly Option<string> angleCounts = Text("--angle-counts", "N", "--angle is in counts, so many to a turn.");
    private readonly Option<bool> reverseAngle = new("--reverse-angle") { Description = "Negates theta." };
    private readonly Option<string> angleOffset = Text("--angle-offset-degrees", "DEGREES", "Is added to theta, last of all.");
    private readonly Option<string> polePairs = Text("--pole-pairs", "P", "Multiplies a mechanical --angle.");
    private readonly Option<string> frequency = Text("--frequency", "HZ", "The fundamental: theta = 2 pi f t.");

    static RecordingVerb() => Rehearsal.Start();

    protected override IEnumerable<Option> OwnOptions =>
        [columns, gains, sheet, time, timeUnit, rate, angle, angleUnit, angleCounts, polePairs, reverseAngle, angleOffset,
            frequency];

    public override Command ToCommand(string name, Streams streams)
    {
        var command = base.ToCommand(name, streams);
        command.Arguments.Add(file);
        return command;
    }

    protected override IEnumerable<UsedFile> Inputs(ParseResult parsed, Streams streams)
    {
        const string Role = "the recording";
        var files = parsed.GetValue(file) is { } path and not "-"
            ? UsedFile.At(Role, path, ComtradeFiles.DataBeside(path), ComtradeFiles.ConfigurationBeside(path))
            : [new(Role, streams.InputFile)];
        return base.Inputs(parsed, streams).Concat(files);
    }

    /// <summary>The recording's name without its folder, for a picture.</summary>
    protected string FileName(ParseResult parsed) =>
        parsed.GetRequiredValue(file) is var path and not "-" ? Path.GetFileName(path) : "Standard input";

    protected RecordingOptions ReadOptions(ParseResult parsed)
    {
        var options = new RecordingOptions
        {
            Columns = parsed.GetValue(columns)?.Split(',', StringSplitOptions.TrimEntries),
            Gains = parsed.Numbers(gains),
            TimeUnit = parsed.ChoiceIfGiven<TimeUnit>(timeUnit),
            AngleCounts = parsed.Number(angleCounts),
            ReverseAngle = parsed.GetValue(reverseAngle),
            AngleOffsetDegrees = parsed.Number(angleOffset),
            Time = parsed.GetValue(time),
            Rate = parsed.Number(rate),
            Angle = parsed.GetValue(angle),
            AngleUnit = parsed.ChoiceIfGiven<AngleUnit>(angleUnit),
            PolePairs = parsed.Whole(polePairs),
            Frequency = parsed.Number(frequency),
        };
        options.Check();
        return options;
    }

    /// <summary>Opens the recording for as long as it is used.</summary>
    protected void WithRecording(ParseResult parsed, Transform transform, Shape frame, Streams streams, Action<Recording> use)
    {
        var (path, options) = (parsed.GetRequiredValue(file), ReadOptions(parsed));
        using var stream = path == "-" ? PeekAtStandardInput(streams) : new(InputFile.Open(path));
        using var source = Formats.Open(
            stream, path == "-" ? null : path, parsed.GetValue(sheet), TextEncoding(parsed), streams.Messages);
        use(new(source, options, transform, frame, streams.Messages));
    }

    private static PeekedStream PeekAtStandardInput(Streams streams)
    {
        try
        {
            return new(streams.Input);
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException("standard input cannot be read. Send the recording there, or name its file.");
        }
    }
}
