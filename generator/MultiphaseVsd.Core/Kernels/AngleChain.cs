using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>
/// The cosine and sine of every plane's angle for one sample, from those of θ by the angle-sum formulas. Its expressions are
/// the same in C# and C.
/// </summary>
internal static class AngleChain
{
    public static string Cos(int speed) => "cos" + Math.Abs(speed).Text();

    public static string Sin(int speed) => "sin" + Math.Abs(speed).Text();

    /// <summary>The variables to declare, in order; among them <see cref="Cos"/> and <see cref="Sin"/> of each speed.</summary>
    public static List<(string Name, string Value)> Of(RotatingFrame frame, string cosTheta, string sinTheta)
    {
        List<(string, string)> chain = [];
        var known = new HashSet<int>();
        foreach (var (_, speed) in frame.Turning)
        {
            Reach(Math.Abs(speed));
        }

        return chain;

        void Reach(int multiple)
        {
            if (!known.Add(multiple))
            {
                return;
            }

            if (multiple == 1)
            {
                // Under QAxis the frame lags θ by a quarter turn.
                var lags = frame.Alignment == Alignment.QAxis;
                Declare(1, lags ? (sinTheta, "-" + cosTheta) : (cosTheta, sinTheta));
                return;
            }

            // An even multiple is twice its half, and an odd one follows the one before.
            var (a, b) = multiple % 2 == 0 ? (multiple / 2, multiple / 2) : (multiple - 1, 1);
            Reach(a);
            Declare(multiple, ($"{Cos(a)} * {Cos(b)} - {Sin(a)} * {Sin(b)}", $"{Sin(a)} * {Cos(b)} + {Cos(a)} * {Sin(b)}"));
        }

        void Declare(int multiple, (string Cos, string Sin) values) =>
            chain.AddRange([(Cos(multiple), values.Cos), (Sin(multiple), values.Sin)]);
    }
}
