using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Identification;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>A winding's options, ready to paste.</summary>
internal static class OptionText
{
    public static IEnumerable<string> Flags(TransformOptions options) => Settings.Of(options).SelectMany(Flag);

    /// <summary>Arrays are written as every version of C# takes them.</summary>
    public static string Attribute(TransformOptions options) =>
        $"[VsdTransform({string.Join(", ", Settings.Of(options).Select(setting => $"{setting.Name} = {Literal(setting)}"))})]";

    private static string[] Flag(Setting setting)
    {
        var flag = "--" + Casing.Kebab(setting.Name);
        return setting.Kind switch
        {
            SettingKind.Flag => [flag],
            SettingKind.Choice => [flag, Casing.Kebab(setting.Values[0])],
            _ => [flag, string.Join(',', setting.Values)],
        };
    }

    private static string Literal(Setting setting) => setting.Kind switch
    {
        SettingKind.Choice => $"Vsd{setting.Name}.{setting.Values[0]}",
        SettingKind.Wholes => $"new[] {{ {string.Join(", ", setting.Values)} }}",
        SettingKind.Numbers => $"new double[] {{ {string.Join(", ", setting.Values)} }}",
        _ => setting.Values[0],
    };
}
