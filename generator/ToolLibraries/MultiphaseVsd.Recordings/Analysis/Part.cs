using System.Globalization;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>The samples that count.</summary>
/// <param name="Start">From this time, in seconds.</param>
/// <param name="End">Up to this time.</param>
internal sealed record Part(double? Start, double? End)
{
    /// <summary>A time with the digits that a hundredth of some length needs.</summary>
    public static double Round(double time, double length) =>
        Math.Round(time, Math.Clamp(2 - (int)Math.Floor(Math.Log10(length)), 0, 15)) + 0.0;

    public static string Text(double time) => time.ToString("0.###############", CultureInfo.InvariantCulture);

    /// <exception cref="InputException">The part is empty.</exception>
    public Part Checked() => (Start ?? double.MinValue) < (End ?? double.MaxValue)
        ? this
        : throw new InputException("--start is not before --end. Give both in seconds, as the recording counts them.");
}
