using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;

namespace MultiphaseVsd.Tests.Recordings;

/// <summary>A recording with known content, made through the oracle's inverse.</summary>
internal sealed record Synthetic(Spec Spec)
{
    /// <summary>The amplitude of each plane and order. A negative order turns backward.</summary>
    public Dictionary<(int Plane, int Order), double> Content { get; init; } = new() { [(0, 1)] = 10 };

    public double Hertz { get; init; } = 47.3;

    public double[] Times { get; init; } = Even(2345, rate: 10_000);

    public Func<double, double>? Angle { get; init; }

    /// <summary>What is added to a phase at a time.</summary>
    public Func<int, double, double> Disturbance { get; init; } = (_, _) => 0;

    public static double[] Even(int count, double rate) => [.. Enumerable.Range(0, count).Select(index => index / rate)];

    public static string Number(double value) => value.ToString("G10", CultureInfo.InvariantCulture);

    public static (int Code, string Output, string Error) Run(string text, string command, Spec spec) =>
        Run(Encoding.UTF8.GetBytes(text), command, spec);

    /// <summary>Runs a verb and its options on standard input.</summary>
    public static (int Code, string Output, string Error) Run(byte[] bytes, string command, Spec spec) =>
        Vsd.Run([.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries), "-", .. spec.Arguments], new MemoryStream(bytes));

    public static double[][] Numbers(string csv) =>
    [
        .. csv.TrimEnd().Split('\n').Skip(1)
            .Select(line => line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()),
    ];

    public double Theta(double time) => Angle?.Invoke(time) ?? 2 * Math.PI * Hertz * time;

    /// <summary>The time, the phases and θ, wrapped, at each sample.</summary>
    public IEnumerable<double[]> Rows()
    {
        double[][] inverse = [.. new Oracle(Spec).Inverse.Select(row => row.Select(entry => (double)entry).ToArray())];
        foreach (var time in Times)
        {
            var components = new double[Spec.Phases];
            foreach (var ((plane, order), size) in Content)
            {
                var wave = Complex.FromPolarCoordinates(size, (order * Theta(time)) + plane + (2 * order));
                components[2 * plane] += wave.Real;
                components[(2 * plane) + 1] += wave.Imaginary;
            }

            var phases = inverse.Select((row, phase) => row.Zip(components, (a, b) => a * b).Sum() + Disturbance(phase, time));
            yield return [time, .. phases, Math.IEEERemainder(Theta(time), 2 * Math.PI)];
        }
    }

    /// <summary>Plain CSV, with θ only if the angle is given.</summary>
    public string Csv(Func<double[], double[]>? change = null)
    {
        string[] header = ["time", .. Enumerable.Range(1, Spec.Phases).Select(phase => $"i{phase}"), "theta"];
        var width = Angle is null ? header.Length - 1 : header.Length;
        var lines = Rows().Select(row => (change?.Invoke(row) ?? row).Select(Number)).Prepend(header);
        return string.Concat(lines.Select(cells => string.Join(',', cells.Take(width)) + "\n"));
    }

    /// <summary>
    /// Holds the analysis to 0.1 % of the fundamental and 0.01 % of the frequency, and returns what else it said.
    /// </summary>
    public string AssertAnalysis(string options = "", string? csv = null)
    {
        var (code, output, error) = Run(csv ?? Csv(), "analyze --format json " + options, Spec);
        Assert.True(code == 0, error);
        var report = JsonDocument.Parse(output).RootElement;
        var mean = Math.Abs(Theta(Times[^1]) - Theta(Times[0])) / (2 * Math.PI * (Times[^1] - Times[0]));
        Assert.Equal(mean, report.GetProperty("frequency").GetDouble(), 1e-4 * mean);

        var found = Amplitudes(report);
        foreach (var key in found.Keys.Union(Content.Keys.Where(key => Math.Abs(key.Order) <= 25)))
        {
            var miss = Math.Abs(found[key] - Content.GetValueOrDefault(key));
            Assert.True(miss <= 1e-3 * Content.Values.Max(), $"{Spec}: plane and order {key} read {found[key]}.");
        }

        return error;
    }

    private static Dictionary<(int Plane, int Order), double> Amplitudes(JsonElement report)
    {
        Dictionary<(int Plane, int Order), double> found = [];
        foreach (var (plane, part) in report.GetProperty("planes").EnumerateArray().Index())
        {
            foreach (var entry in part.GetProperty("orders").EnumerateArray())
            {
                var order = entry.GetProperty("order").GetInt32();
                found[(plane, -order)] = entry.GetProperty("backward").GetDouble();
                found[(plane, order)] = entry.GetProperty("forward").GetDouble();
            }
        }

        return found;
    }
}
