namespace MultiphaseVsd.Recordings.Analysis.Signals;

/// <summary>Hann's window. It keeps out of a fit or a spectral line what lies beside it, such as ripple.</summary>
internal static class Hann
{
    /// <summary>The weight at a position in the stretch from 0 to 1.</summary>
    public static double Window(double position) => position is > 0 and < 1 ? 0.5 - (0.5 * double.CosPi(2 * position)) : 0;
}
