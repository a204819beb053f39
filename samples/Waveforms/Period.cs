namespace Waveforms;

/// <summary>One electrical period, a sample for each degree.</summary>
internal static class Period
{
    public static (string Label, double[] Values) Axis { get; } =
        ("Electrical angle θ (°)", [.. Enumerable.Range(0, 361).Select(degree => (double)degree)]);

    public static double[] Theta { get; } = [.. Axis.Values.Select(double.DegreesToRadians)];

    /// <summary>Samples a current over the period for each phase, as planar rows.</summary>
    public static double[] Record(IEnumerable<double> phaseDegrees, Func<double, double> current) =>
        [.. phaseDegrees.SelectMany(phase => Theta.Select(theta => current(theta - double.DegreesToRadians(phase))))];

    /// <summary>Pairs planar rows with their names.</summary>
    public static IEnumerable<(string, double[])> Curves(IEnumerable<string> names, double[] rows) =>
        names.Zip(rows.Chunk(Theta.Length));
}
