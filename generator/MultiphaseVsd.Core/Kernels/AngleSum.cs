using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>A multiple of θ as the sum of two smaller ones, whose cosines and sines give its own.</summary>
internal readonly record struct AngleSum(int Left, int Right)
{
    public int Multiple => Left + Right;

    /// <summary>The sums that lead from θ to every speed of a frame, each after those that it needs.</summary>
    public static List<AngleSum> Reaching(RotatingFrame frame)
    {
        List<AngleSum> sums = [];
        foreach (var (_, speed) in frame.Turning)
        {
            Reach(Math.Abs(speed), sums);
        }

        return sums;
    }

    private static void Reach(int multiple, List<AngleSum> sums)
    {
        if (multiple > 1 && !sums.Exists(sum => sum.Multiple == multiple))
        {
            var right = multiple % 2 == 0 ? multiple / 2 : 1;
            Reach(multiple - right, sums);
            sums.Add(new(multiple - right, right));
        }
    }
}
