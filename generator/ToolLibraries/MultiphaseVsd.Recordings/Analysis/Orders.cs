using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>The highest harmonic order to report.</summary>
internal static class Orders
{
    public const int Usual = 25;
    public const int Most = 500;

    /// <exception cref="InputException">It is out of range.</exception>
    public static int Checked(int? orders) => orders is null or (>= 1 and <= Most)
        ? orders ?? Usual
        : throw new InputException($"--orders is {orders}. Use a number from 1 to {Most}.");

    /// <summary>
    /// The highest order below half the mean sample rate. One that stays within a quarter turn of that rate over the whole record
    /// cannot be told from its alias, and does not count.
    /// </summary>
    public static int BelowHalfTheRate(long samples, double periods) =>
        (int)Math.Min((((samples - 1) / 2d) - 0.25) / periods, Most);
}
