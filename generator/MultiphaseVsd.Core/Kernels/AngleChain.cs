using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>The cosine and sine of every plane's angle for one sample, from those of θ by the angle-sum formulas.</summary>
internal static class AngleChain
{
    public static string Cos(int speed) => "cos" + Math.Abs(speed).Text();

    public static string Sin(int speed) => "sin" + Math.Abs(speed).Text();

    /// <summary>The variables to declare, in order; among them <see cref="Cos"/> and <see cref="Sin"/> of each speed.</summary>
    public static List<(string Name, string Value)> Of(RotatingFrame frame, string cosTheta, string sinTheta)
    {
        if (!frame.Turning.Any())
        {
            return [];
        }

        // Under QAxis the frame lags θ by a quarter turn.
        List<(string, string)> chain = frame.Alignment == Alignment.QAxis
            ? [(Cos(1), sinTheta), (Sin(1), "-" + cosTheta)]
            : [(Cos(1), cosTheta), (Sin(1), sinTheta)];
        foreach (var (a, b) in AngleSum.Reaching(frame))
        {
            chain.Add((Cos(a + b), $"{Cos(a)} * {Cos(b)} - {Sin(a)} * {Sin(b)}"));
            chain.Add((Sin(a + b), $"{Sin(a)} * {Cos(b)} + {Cos(a)} * {Sin(b)}"));
        }

        return chain;
    }
}
