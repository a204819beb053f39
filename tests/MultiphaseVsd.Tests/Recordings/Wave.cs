using System.Numerics;
using System.Text.Json;

namespace MultiphaseVsd.Tests.Recordings;

/// <summary>Three phases with a given α + iβ, and a little noise.</summary>
internal sealed record Wave(Func<double, Complex> AlphaBeta)
{
    public double[] Times { get; init; } = Synthetic.Even(5000, rate: 5000);

    /// <summary>θ in turns, if it is recorded.</summary>
    public Func<double, double>? Angle { get; init; }

    public double Noise { get; init; } = 1e-3;

    public double Epoch { get; init; }

    public static Complex Turn(double turns) => Complex.FromPolarCoordinates(1, Math.Tau * turns);

    public string Csv()
    {
        var random = new Random(1);
        double Phase(double time, int phase) =>
            (AlphaBeta(time) * Turn(-phase / 3d)).Real + (Noise * 3.464 * (random.NextDouble() - 0.5));
        string Row(double t) => FormattableString.Invariant(
            $"{Epoch + t},{Phase(t, 0)},{Phase(t, 1)},{Phase(t, 2)},{(Angle?.Invoke(t) ?? 0) % 1 * Math.Tau}\n");
        return "t,a,b,c,theta\n" + string.Concat(Times.Select(Row));
    }

    public (string Output, string Error) Run(string command)
    {
        var (code, output, error) =
            Synthetic.Run(Csv(), $"{command} --columns a,b,c{(Angle is null ? "" : " --angle theta")}", new(3));
        Assert.True(code == 0, error);
        return (output, error);
    }

    public (JsonElement Report, string Error) Analyze(string options = "")
    {
        var (output, error) = Run("analyze --format json " + options);
        return (JsonDocument.Parse(output).RootElement, error);
    }
}
