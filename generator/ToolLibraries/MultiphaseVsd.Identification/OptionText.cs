using System.Globalization;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>A winding's options, ready to paste.</summary>
internal static class OptionText
{
    /// <summary>The options that are set, with their values as in C#.</summary>
    public static IEnumerable<(Setting Setting, List<string> Values)> Of(TransformOptions options) =>
        from setting in Setting.OfTransform
        let values = setting.ValuesIn(options)
        where values is not null
        select (setting, values.ConvertAll(Spell));

    public static IEnumerable<string> Flags(TransformOptions options) =>
        Of(options).SelectMany(option => Flag(option.Setting, option.Values));

    public static string Attribute(TransformOptions options)
    {
        var arguments = Of(options).Select(option => $"{option.Setting.Name} = {Literal(option.Setting, option.Values)}");
        return $"[VsdTransform({string.Join(", ", arguments)})]";
    }

    private static string Spell(object value) => value switch
    {
        true => "true",
        double number => number.ToString("0.####", CultureInfo.InvariantCulture),
        _ => string.Create(CultureInfo.InvariantCulture, $"{value}"),
    };

    private static string[] Flag(Setting setting, List<string> values)
    {
        var flag = "--" + Casing.Kebab(setting.Name);
        return setting.ItemType == typeof(bool)
            ? [flag]
            : [flag, setting.ItemType.IsEnum ? Casing.Kebab(values[0]) : string.Join(',', values)];
    }

    /// <summary>Arrays are written as every version of C# takes them.</summary>
    private static string Literal(Setting setting, List<string> values) => setting switch
    {
        { ItemType.IsEnum: true } => $"Vsd{setting.ItemType.Name}.{values[0]}",
        { IsList: true } => $"new{(setting.ItemType == typeof(double) ? " double" : "")}[] {{ {string.Join(", ", values)} }}",
        _ => values[0],
    };
}
