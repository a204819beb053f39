using System.Text.RegularExpressions;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>What the lines above a table say of its time, in the words of oscilloscopes and loggers.</summary>
internal sealed partial class Settings
{
    private readonly List<Setting> all = [];
    private readonly Dialect dialect;

    /// <summary>Takes each line as a key with its values, and each title beside the table as a key for the cell below.</summary>
    public Settings(List<CutLine> lines, RowShape shape)
    {
        dialect = shape.Dialect;
        foreach (var line in lines.Where(line => line.Width > 0))
        {
            var sentence = Sentence().Match(line.Line.Text);
            all.Add(sentence.Success && line.Numbers <= 1
                ? new(sentence.Groups["key"].Value, [sentence.Groups["value"].Value.Trim(' ', '\t', ',', ';', '"')])
                : KeyAndValues(line));
        }

        foreach (var (above, below) in lines.Zip(lines.Skip(1)))
        {
            var beside = Enumerable.Range(0, above.Width).Where(column => column >= shape.Width && below.IsNumber(column));
            all.AddRange(beside.Select(column => new Setting(above.Texts[column], [below.Texts[column]])));
        }
    }

    /// <summary>The unit that the file declares for its horizontal axis, or "Time"; null if it declares none.</summary>
    public string? Axis => Find(AxisKey())?.Values[0];

    /// <summary>How many channels that is declared for.</summary>
    public int AxisChannels => Find(AxisKey())?.Values.Length ?? 0;

    public bool AxisIsTime => Axis is { } axis && (Units.PerSecond(axis) is not null || Titles.NamesTime(axis));

    public bool HasStep => Find(StepKey()) is not null;

    /// <summary>
    /// Whether a line that starts with this holds the unit of the horizontal axis, and not those of the columns.
    /// </summary>
    public static bool IsAxisKey(string cell) => AxisKey().IsMatch(Word(cell));

    /// <summary>Whether a line that starts with this holds units, and no names.</summary>
    public static bool IsUnitKey(string cell) => UnitKey().IsMatch(Word(cell));

    /// <summary>Null unless there is one step for all channels, and one start or none.</summary>
    public Clock? ToClock(UserMessages messages)
    {
        if ((Axis is not null && !AxisIsTime) || Find(StepKey()) is not { } stepSetting || Read(stepSetting) is not [_, ..] steps)
        {
            return null;
        }

        var starts = Find(StartKey()) is { } startSetting ? Read(startSetting) : [];
        if (steps.Distinct().Count() > 1 || starts.Distinct().Count() > 1 || !(steps[0].Value > 0))
        {
            messages.Warn("the file states no one start and step for all channels, so they give no time.");
            return null;
        }

        var (step, unit) = steps[0];
        var (start, startUnit) = starts.FirstOrDefault();
        return new(start * ((unit ?? 1) / (startUnit ?? unit ?? 1)), step, unit);
    }

    /// <summary>A key may hold spaces where tabs part the cells, although the rows can be read as parted by spaces.</summary>
    private Setting KeyAndValues(CutLine line)
    {
        var hasTabs = dialect.Separator == ' ' && line.Line.Text.Trim().Contains('\t');
        var cells = hasTabs ? [.. line.Line.Text.Split('\t').Select(Dialect.Bare)] : line.Texts;
        return new(cells[0], [.. cells.Skip(1).Where(text => text != "")]);
    }

    /// <summary>A key in lower case, without its unit and all that is no letter or digit.</summary>
    private static string Word(string key) =>
        string.Concat(key.TakeWhile(letter => letter is not ('(' or '[')).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private Setting? Find(Regex key) => all.FindLast(setting => setting.Values.Length > 0 && key.IsMatch(Word(setting.Key)));

    /// <summary>
    /// The times that a setting holds. A unit may stand in the key, after a number, in the next cell or with the axis. There are
    /// none if it is a date, or has another unit.
    /// </summary>
    private List<(double Value, double? PerSecond)> Read(Setting setting)
    {
        var parts = setting.Values.Select(text => Quantity().Match(text)).ToList();
        var numbers = parts.Select(part => dialect.Number(part.Groups["number"].Value)).OfType<double>().ToList();
        var stated = parts.Select(part => part.Groups["unit"].Value).Prepend(Bracketed().Match(setting.Key).Groups[1].Value)
            .Append(Axis is { } axis && !Titles.NamesTime(axis) ? axis : "").FirstOrDefault(unit => unit != "");
        var perSecond = stated is null ? null : Units.PerSecond(stated);
        var isTime = parts.TrueForAll(part => part.Success) && (stated is null || perSecond is not null);
        return isTime && numbers.TrueForAll(double.IsFinite) ? numbers.ConvertAll(number => (number, perSecond)) : [];
    }

    [GeneratedRegex(@"^(x|h|horizontal|xaxis)(units?|dimension)$")]
    private static partial Regex AxisKey();

    [GeneratedRegex(@"^([xyhv]|horizontal|vertical)?(units?(label)?|dimension)$")]
    private static partial Regex UnitKey();

    [GeneratedRegex(@"^([xt]?(increment|inc)|delta[xt]|dt|hresolution|timestep|(sampl(e|ing)|time)(interval|period))$")]
    private static partial Regex StepKey();

    [GeneratedRegex(@"^([xt]?start|starttime|[xt]0|hoffset|x(origin|org|zero))$")]
    private static partial Regex StartKey();

    [GeneratedRegex(@"^[\s#%/""]*(?<key>\p{L}[^:=,;\t""]{0,40}?)\s*[:=][\s,;""]*(?<value>.{1,60})$")]
    private static partial Regex Sentence();

    [GeneratedRegex(@"^(?<number>[-+]?[0-9.,]*[0-9][.,]?([eE][-+]?[0-9]+)?)?\s*(?<unit>\p{L}*)$")]
    private static partial Regex Quantity();

    [GeneratedRegex(@"[(\[]\s*(\p{L}+)\s*[)\]]")]
    private static partial Regex Bracketed();

    private sealed record Setting(string Key, string[] Values);
}
