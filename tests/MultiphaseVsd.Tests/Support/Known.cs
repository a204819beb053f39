using System.Runtime.InteropServices;

namespace MultiphaseVsd.Tests.Support;

internal static class Known
{
    /// <summary>The product's version.</summary>
    public static string Version { get; } = typeof(Rotation).Assembly.GetName().Version!.ToString(3);

    /// <summary>Holds a struct of floats to figures that were published with a few decimals.</summary>
    public static void AssertFields<T>(T actual, double[] expected, double tolerance)
        where T : struct => Assert.Equal(
            expected,
            MemoryMarshal.Cast<T, float>([actual]).ToArray().Select(field => (double)field),
            (a, b) => Math.Abs(a - b) < tolerance);

    /// <summary>A recording of three phases with no header, and six samples in each period.</summary>
    public static string SixSteps(int periods) =>
        string.Concat(Enumerable.Repeat("0,-1,1\n1,-1,0\n1,0,-1\n0,1,-1\n-1,1,0\n-1,0,1\n", periods));
}
