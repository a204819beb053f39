using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>The samples that count.</summary>
/// <param name="Start">From this time, in seconds.</param>
/// <param name="End">Up to this time.</param>
internal sealed record Part(double? Start, double? End)
{
    /// <exception cref="InputException">The part is empty.</exception>
    public Part Checked() => (Start ?? double.MinValue) < (End ?? double.MaxValue)
        ? this
        : throw new InputException("--start is not before --end. Give both in seconds, as the recording counts them.");
}
