using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace MultiphaseVsd.Recordings.Analysis.Signals;

/// <summary>A peak of a spectrum.</summary>
/// <param name="Frequency">To a fraction of a turn in the record; negative if it turns backward.</param>
/// <param name="Size">Its mean amplitude.</param>
/// <param name="IsSharp">Whether it has the shape of one frequency that lasts through the whole record.</param>
internal sealed record SpectralLine(double Frequency, double Size, bool IsSharp);

/// <summary>
/// A Fourier transform of the record, whose samples are gathered in a bounded number of even bins.
/// </summary>
internal sealed class CoarseSpectrum(double start, double duration, int bins)
{
    private const int MostBins = 1 << 16;

    /// <summary>Zeros after the record make the lines so much finer, so that no peak is missed between two.</summary>
    private const int Padding = 4;

    // A switched voltage's sidebands can match its fundamental, so a line that is so much slower wins with this share.
    private const double Slower = 10;
    private const double Rival = 0.75;

    /// <summary>The window that chooses the line tapers only this share at each end, since a trip may come early.</summary>
    private const double Ramp = 0.05;

    private readonly Complex[] sums = new Complex[bins];
    private readonly double[] weights = new double[bins];

    /// <summary>The bins of a long record average fast signals away.</summary>
    public static SpectralLine FindStrongest(Spool spool, SpaceVector signal)
    {
        var bins = (int)Math.Min(BitOperations.RoundUpToPowerOf2((ulong)(4 * spool.Count)), MostBins);
        var whole = new CoarseSpectrum(spool.Start, spool.Duration, bins);
        spool.Visit((sample, duration) => whole.Add(sample[Recording.TimeAt], duration, signal.At(sample)));
        return whole.Strongest();
    }

    /// <summary>What share of the strongest line's size another needs, to be taken for the fundamental.</summary>
    public static double ShareToWin(double frequency, double strongest) =>
        Slower * Math.Abs(frequency) <= Math.Abs(strongest) ? Rival : 1;

    private static double Flat(double position) => Math.Min(position, 1 - position) is var edge && edge < Ramp
        ? Hann.Window(edge / Ramp / 2)
        : 1;

    private void Add(double time, double weight, Complex value)
    {
        if ((time - start) / duration is var position and >= 0 and < 1)
        {
            sums[(int)(position * bins)] += weight * value;
            weights[(int)(position * bins)] += weight;
        }
    }

    private SpectralLine Strongest()
    {
        var (flat, hann) = (Sizes(Flat), Sizes(Hann.Window));
        var lines = Enumerable.Range(1, (Padding * bins / 2) - 1).SelectMany(line => new[] { line, -line });
        var strongest = lines.MaxBy(line => Top(flat, line).Size);
        var rivals = lines.TakeWhile(line => Slower * Math.Abs(line) <= Math.Abs(strongest)).Where(
            line => Math.Abs(line) >= Padding - 1 && IsPeak(flat, line) && flat(line) >= Rival * Top(flat, strongest).Size);
        var chosen = rivals.DefaultIfEmpty(strongest).MaxBy(flat);

        // Hann's window keeps other lines out far better, and so places this one.
        var peak = Enumerable.Range(chosen - Padding, (2 * Padding) + 1).Where(line => line != 0).MaxBy(hann);
        var isFound = IsPeak(hann, peak) && hann(peak) > 0.5 * flat(chosen);
        var (offset, size) = Top(isFound ? hann : flat, isFound ? peak : chosen);
        var frequency = ((isFound ? peak : chosen) + offset) / (Padding * duration);
        return new(frequency, Top(flat, chosen).Size, isFound && IsSharp(hann, peak, offset, size));
    }

    private Func<int, double> Sizes(Func<double, double> window)
    {
        var (spectrum, total) = (new Complex[Padding * bins], 0d);
        for (var bin = 0; bin < bins; bin++)
        {
            var weight = window((bin + 0.5) / bins);
            (spectrum[bin], total) = (weight * sums[bin], total + (weight * weights[bin]));
        }

        Fourier.Forward(spectrum, FourierOptions.NoScaling);
        var sizes = Array.ConvertAll(spectrum, line => line.Magnitude / total);
        return line => sizes[line & (sizes.Length - 1)];
    }

    private static bool IsPeak(Func<int, double> sizes, int line) => sizes(line) >= Math.Max(sizes(line - 1), sizes(line + 1));

    /// <summary>The top of the parabola through a peak and its neighbours.</summary>
    private static (double Offset, double Size) Top(Func<int, double> sizes, int line)
    {
        var (left, top, right) = (sizes(line - 1), sizes(line), sizes(line + 1));
        var offset = (right - left) / (2 * ((2 * top) - left - right));
        return IsPeak(sizes, line) && Math.Abs(offset) <= 0.5 ? (offset, top + (offset * (right - left) / 4)) : (0, top);
    }

    /// <summary>One turn in the record to either side, a steady line has fallen to a half. Any drift widens it.</summary>
    private static bool IsSharp(Func<int, double> hann, int peak, double offset, double size)
    {
        static double Shape(double turns) =>
            Math.Abs(turns * turns - 1) < 1e-6 ? 0.5 : double.SinPi(turns) / (Math.PI * turns * (1 - (turns * turns)));
        return ((int[])[-Padding, Padding])
            .All(side => Math.Abs((hann(peak + side) / size) - Shape((side - offset) / Padding)) < 0.01);
    }
}
