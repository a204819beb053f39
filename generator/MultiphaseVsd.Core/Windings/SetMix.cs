using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>How a plane weighs the sets. The default weighs all alike.</summary>
/// <param name="Planes">The kind of planes.</param>
/// <param name="Number">u, from 0 to l − 1.</param>
internal readonly record struct SetMix(Planes Planes, int Number)
{
    /// <summary>Whether this is one set against the mean of those after it.</summary>
    public bool IsDifferential => Planes == Planes.CommonDifferential && Number > 0;

    /// <summary>w(u, s).</summary>
    public Real Weight(int set, int sets)
    {
        if (Planes == Planes.PerSet)
        {
            return set == Number ? 1 : 0;
        }

        if (!IsDifferential)
        {
            return 1;
        }

        if (set < Number - 1)
        {
            return 0;
        }

        // Helmert's contrast: 1 for each later set on one side, and their number on the other.
        return DifferentialScale(sets) * (set == Number - 1 ? sets - Number : -1);
    }

    /// <summary>The factor that brings the squares of a contrast's weights to a sum of l.</summary>
    public Real DifferentialScale(int sets)
    {
        var later = sets - Number;
        return ((Real)sets / (later * (later + 1))).Sqrt();
    }
}
