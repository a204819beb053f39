using System.Text;
using System.Text.RegularExpressions;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Comtrade;

/// <summary>The two files of a record have one name, and their endings may be in either letter case.</summary>
internal static partial class ComtradeFiles
{
    private const int BytesToKnow = 2048;

    public static string? DataBeside(string configuration) =>
        configuration.EndsWith(".cfg", StringComparison.OrdinalIgnoreCase) ? Beside(configuration, "dat") : null;

    /// <summary>Null unless the path is that of a .dat file whose .cfg is a COMTRADE configuration.</summary>
    public static string? ConfigurationBeside(string data)
    {
        if (!data.EndsWith(".dat", StringComparison.OrdinalIgnoreCase) || Beside(data, "cfg") is not { } path)
        {
            return null;
        }

        try
        {
            using var stream = InputFile.Open(path);
            var start = new byte[BytesToKnow].AsSpan();
            start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
            return Configuration.Starts(Encodings.Guess(start).GetString(start)) ? path : null;
        }
        catch (Exception error) when (error is IOException or InputException)
        {
            return null;
        }
    }

    /// <summary>What to do with the data file of a record; null if this is none.</summary>
    public static string? AdviceOnData(string path, ReadOnlySpan<byte> start) =>
        ConfigurationBeside(path) is { } configuration ? $"Name '{configuration}' instead, which has its scales and its time."
        : path.EndsWith(".dat", StringComparison.OrdinalIgnoreCase) && FirstSamples().IsMatch(Encoding.Latin1.GetString(start))
        ? "Put its .cfg, which has its scales and its time, beside it, and name that."
        : null;

    /// <summary>Samples 1 and 2 as whole numbers with the stamp 0 first, or the number of the first in four bytes.</summary>
    [GeneratedRegex(@"^( *0*1 *, *0+ *(, *-?[0-9]+ *)+\r?\n *0*2 *,|\x01\x00\x00\x00)")]
    private static partial Regex FirstSamples();

    private static string? Beside(string path, string ending)
    {
        string[] endings = [ending, ending.ToUpperInvariant(), char.ToUpperInvariant(ending[0]) + ending[1..]];
        return endings.Select(each => Path.ChangeExtension(path, each))
            .FirstOrDefault(other => other != path && File.Exists(RealPath.ToOpen(other)));
    }
}
