using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings;
using MultiphaseVsd.Recordings.Tables;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>A command that reads a recording.</summary>
internal abstract class RecordingVerb(string name, string summary, string example) : WindingVerb(name, summary, example)
{
    private readonly Argument<string> file = new("FILE") { Description = "A table of text, or - for standard input." };

    private readonly Option<string> columns =
        Text("--columns", "LIST", "The channels, by name or by number from 1. The last phase of each set may be left out.");

    private readonly Option<string> time = Text("--time", "COLUMN", "The time, in seconds unless the file says ms, us or ns.");
    private readonly Option<string> rate = Text("--rate", "HZ", "The sample rate, in place of a time.");
    private readonly Option<string> angle = Text("--angle", "COLUMN", "Theta, in radians unless the file says otherwise.");
    private readonly Option<string> angleUnit = Text("--angle-unit", Spellings<AngleUnit>(), "The unit of --angle.");
    private readonly Option<string> polePairs = Text("--pole-pairs", "P", "Multiplies a mechanical --angle.");
    private readonly Option<string> frequency = Text("--frequency", "HZ", "The fundamental: theta = 2 pi f t.");

    protected override IEnumerable<Option> OwnOptions => [columns, time, rate, angle, angleUnit, polePairs, frequency];

    public override Command ToCommand(Streams streams)
    {
        var command = base.ToCommand(streams);
        command.Arguments.Add(file);
        return command;
    }

    protected override IEnumerable<(string Role, string? Path)> Inputs(ParseResult parsed, Streams streams)
    {
        var path = parsed.GetValue(file);
        return base.Inputs(parsed, streams).Append(("the recording", path == "-" ? streams.InputPath : path));
    }

    protected RecordingOptions ReadOptions(ParseResult parsed)
    {
        var options = new RecordingOptions
        {
            Columns = parsed.GetValue(columns)?.Split(',', StringSplitOptions.TrimEntries),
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
        var path = parsed.GetRequiredValue(file);
        using var stream = path == "-" ? streams.Input : Open(path);
        using var recording = new Recording(stream, ReadOptions(parsed), transform, frame, streams.Messages);
        use(recording);
    }

    private static FileStream Open(string path)
    {
        var real = RealPath.ToOpen(path);
        if (!File.Exists(real))
        {
            var cause = Directory.Exists(real)
                ? "it is a folder. Name the file in it."
                : "there is no such file. Check the path.";
            throw new InputException($"{path}: {cause}");
        }

        try
        {
            // A logger may still have the file open.
            return new(real, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException($"{path}: you may not read this file. Change its permissions, or copy it.");
        }
    }
}
