using System.CommandLine;
using System.Text;
using MultiphaseVsd.Backends;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.MatrixFiles;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>The number types that a verb can generate.</summary>
internal enum Precisions
{
    Floating,
    FloatingOrFixed,
    AlwaysDouble,
    ByBits,
}

/// <summary>The properties of <c>[VsdTransform]</c> as options. The core checks their meaning.</summary>
/// <param name="precisions">What <c>--precision</c> takes.</param>
internal sealed class WindingOptions(Precisions precisions = Precisions.Floating)
{
    private readonly Dictionary<string, Option> flags =
        Setting.OfTransform.ToDictionary(setting => setting.Name, setting => Declare(setting, precisions));

    public IEnumerable<Option> All => flags.Values;

    private Option<string> PrecisionFlag => (Option<string>)flags[nameof(Precision)];

    public string? MatrixPath(ParseResult parsed) => parsed.GetValue((Option<string>)flags[nameof(TransformOptions.Matrix)]);

    public NumberFormat Format(ParseResult parsed) => parsed.Choice<NumberFormat>(PrecisionFlag);

    public TransformOptions Read(ParseResult parsed, Encoding? encoding, UserMessages messages)
    {
        var options = new TransformOptions { Precision = ReadPrecision(parsed) };
        foreach (var setting in Setting.OfTransform.Where(each => each.Name is not (nameof(Precision) or nameof(options.Matrix))))
        {
            if (parsed.Items(flags[setting.Name], setting.ItemType, setting.IsList) is { } values)
            {
                setting.Set(options, values);
            }
        }

        if (MatrixPath(parsed) is not { } path)
        {
            return options;
        }

        var rows = MatrixArgument.Read(
            path, $"--matrix {path}", encoding, messages, (bytes, warn) => MatrixFile.Parse(bytes, options.Scaling, warn));
        if (options.Phases is { } count && count != rows.Length)
        {
            throw new InputException(
                $"--phases: it is {count}, but the matrix has {rows.Length} rows. Leave --phases out; the file's size gives it.");
        }

        return options with { Phases = rows.Length, Matrix = new(rows.SelectMany(row => row)) };
    }

    private static Option Declare(Setting setting, Precisions precisions)
    {
        var (flag, help) = (Flags.Spell(new(setting.Name)), setting.Help);
        return (setting.Name, precisions) switch
        {
            (nameof(Precision), Precisions.FloatingOrFixed) =>
                Choice<NumberFormat>(flag, "The number type of generated code; q15 and q31 are fixed point, in C."),
            (nameof(Precision), Precisions.AlwaysDouble) => Text(flag, "double", "This language always computes in double."),
            (nameof(Precision), Precisions.ByBits) => new Option<string>(flag) { Hidden = true },
            _ when setting.ItemType == typeof(bool) => new Option<bool>(flag) { Description = help.Text },
            _ when setting.ItemType.IsEnum => Choice(setting.ItemType, flag, help.Text),
            _ => Text(flag, help.Placeholder, help.Text),
        };
    }

    private Precision ReadPrecision(ParseResult parsed) => precisions switch
    {
        Precisions.Floating => parsed.Choice<Precision>(PrecisionFlag),

        // Fixed point has limits of its own on a matrix, so the core applies only its widest.
        Precisions.FloatingOrFixed => Format(parsed) == NumberFormat.Single ? Precision.Single : Precision.Double,
        Precisions.ByBits when parsed.GetValue(PrecisionFlag) is not null =>
            throw new InputException("--precision: a core computes in integers. Give their width with --bits."),
        _ when parsed.ChoiceIfGiven<NumberFormat>(PrecisionFlag) is null or NumberFormat.Double => Precision.Double,
        _ => throw new InputException("--precision: this language always computes in double. Leave the option out."),
    };
}
