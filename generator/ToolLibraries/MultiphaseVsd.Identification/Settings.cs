using System.Globalization;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>One option that is set.</summary>
/// <param name="Name">The attribute's property.</param>
/// <param name="Kind">What its value is.</param>
/// <param name="Values">As in C#; one, unless it is a list.</param>
internal sealed record Setting(string Name, SettingKind Kind, params IReadOnlyList<string> Values);

internal enum SettingKind
{
    Flag,
    Number,
    Choice,
    Wholes,
    Numbers,
}

/// <summary>Lists the options that shape a winding's matrix.</summary>
internal static class Settings
{
    public static List<Setting> Of(TransformOptions options)
    {
        Setting?[] all =
        [
            Number(nameof(options.Phases), options.Phases),
            options.Asymmetric ? new(nameof(options.Asymmetric), SettingKind.Flag, "true") : null,
            Number(nameof(options.PhasesPerSet), options.PhasesPerSet),
            Number(nameof(options.SetShiftDegrees), options.SetShiftDegrees),
            Choice(options.Scaling),
            Choice(options.ZeroSequence),
            Choice(options.Planes),
            options.Harmonics is { } planes
                ? new(nameof(options.Harmonics), SettingKind.Wholes, [.. planes.Select(NumberText.Text)])
                : null,
            options.PhaseDegrees is { } angles
                ? new(nameof(options.PhaseDegrees), SettingKind.Numbers, [.. angles.Select(Spell)])
                : null,
        ];
        return [.. all.OfType<Setting>()];
    }

    private static string Spell(double number) => number.ToString("0.####", CultureInfo.InvariantCulture);

    private static Setting? Number(string name, double? value) =>
        value is { } number ? new(name, SettingKind.Number, Spell(number)) : null;

    /// <summary>Each of these options has the name of its type.</summary>
    private static Setting? Choice<TEnum>(TEnum value)
        where TEnum : struct, Enum =>
        value.Equals(default(TEnum)) ? null : new(typeof(TEnum).Name, SettingKind.Choice, value.ToString());
}
