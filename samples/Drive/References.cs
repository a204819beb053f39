using MultiphaseVsd;

namespace DriveSample;

/// <summary>What the controller follows: the healthy references, those of a sharing, or those after a fault.</summary>
/// <param name="For">The currents of every plane for a given α and β.</param>
/// <param name="Derating">The share of the rated α-β current that keeps every phase within its rating.</param>
/// <param name="OpenLegs">The phases that are open, one bit each.</param>
internal sealed record References<TAlphaBeta>(Func<float, float, TAlphaBeta> For, float Derating, long OpenLegs = 0)
    where TAlphaBeta : struct, IVsdSample<TAlphaBeta, float>
{
    /// <summary>With equal shares, the other planes carry nothing.</summary>
    public static References<TAlphaBeta> Healthy { get; } = new(FirstPlaneAlone, Derating: 1);

    private static TAlphaBeta FirstPlaneAlone(float alpha, float beta)
    {
        var components = default(TAlphaBeta);
        (components[0], components[1]) = (alpha, beta);
        return components;
    }
}
