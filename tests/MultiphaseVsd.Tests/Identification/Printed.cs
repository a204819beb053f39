using System.Globalization;
using System.Text.Json;

namespace MultiphaseVsd.Tests.Identification;

/// <summary>Matrices as papers print them, and what the command makes of them.</summary>
internal static class Printed
{
    /// <summary>The oracle's rows, or the columns of its inverse.</summary>
    public static double[][] Lines(Spec spec, bool inverse = false)
    {
        var oracle = new Oracle(spec);
        var rows = Array.ConvertAll([.. inverse ? oracle.Inverse : oracle.Forward], row => row.Select(x => (double)x).ToArray());
        return inverse ? Transposed(rows) : rows;
    }

    public static double[][] Transposed(double[][] rows) =>
        [.. Enumerable.Range(0, rows[0].Length).Select(column => Array.ConvertAll(rows, row => row[column]))];

    /// <summary>The largest entry of each line keeps so many digits.</summary>
    public static double[][] Rounded(double[][] lines, int digits) => Array.ConvertAll(lines, line =>
    {
        var decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(line.Max(Math.Abs))));
        return Array.ConvertAll(line, entry => Math.Round(entry, decimals) + 0.0);
    });

    public static string Table(double[][] rows) =>
        string.Concat(rows.Select(row => string.Join('\t', row.Select(x => x.ToString(CultureInfo.InvariantCulture))) + "\n"));

    public static (int Code, string Output, string Error) Run(string text, params string[] words)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("k.txt", text);
        var (code, output, error) = Vsd.Run(Array.ConvertAll(words, word => word == "FILE" ? path : word));
        return (code, output, error.Replace(path, "FILE"));
    }

    public static Report Identify(string text)
    {
        var (code, output, error) = Run(text, "identify", "FILE", "--format", "json");
        Assert.True(code == 0, error + text[..Math.Min(text.Length, 2000)]);
        return JsonSerializer.Deserialize<Report>(output, JsonSerializerOptions.Web)!;
    }
}

internal sealed record Report(string[] Options, string Attribute, bool Inverse, Report.Line[] Rows, Report.Entry[] Wrong)
{
    public string Flags => string.Join(' ', Options);

    /// <summary>The options, read without the command's help.</summary>
    public Spec Spec => new((int)Numbers("--phases")![0], Options.Contains("--asymmetric"))
    {
        PhasesPerSet = (int?)Numbers("--phases-per-set")?[0],
        SetShiftDegrees = Numbers("--set-shift-degrees")?[0],
        SetDegrees = Numbers("--set-degrees"),
        Scaling = Choice<VsdScaling>("--scaling"),
        ZeroSequence = Choice<VsdZeroSequence>("--zero-sequence"),
        Planes = Choice<VsdPlanes>("--planes"),
        Harmonics = Numbers("--harmonics")?.Select(h => (int)h).ToArray(),
        PhaseDegrees = Numbers("--phase-degrees"),
    };

    private string? Value(string flag) => Options.SkipWhile(word => word != flag).ElementAtOrDefault(1);

    private double[]? Numbers(string flag) =>
        Value(flag)?.Split(',').Select(word => double.Parse(word, CultureInfo.InvariantCulture)).ToArray();

    private T Choice<T>(string flag)
        where T : struct => Value(flag) is { } word ? Enum.Parse<T>(word.Replace("-", ""), ignoreCase: true) : default;

    public sealed record Line(string Component, double Factor);

    public sealed record Entry(int Row, int Column, double Found, double Expected);
}
