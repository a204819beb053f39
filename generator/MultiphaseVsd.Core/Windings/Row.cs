using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

internal enum RowKind
{
    /// <summary>The first row of a plane.</summary>
    Cosine,

    /// <summary>The second row of a plane.</summary>
    Sine,

    /// <summary>A cosine whose sine is zero on every phase.</summary>
    Axis,

    /// <summary>1 on one set and 0 elsewhere.</summary>
    Set,

    /// <summary>From the user's own matrix.</summary>
    Given,
}

/// <summary>What one row of the forward matrix measures.</summary>
/// <param name="Kind">The form of the row.</param>
/// <param name="Index">The harmonic; or, counted from 0, the set or the given row.</param>
/// <param name="Mix">How a plane weighs the sets.</param>
internal readonly record struct Row(RowKind Kind, int Index, SetMix Mix = default)
{
    /// <summary>The entry before any gain.</summary>
    public Real Wave(Winding winding, int column) => Kind switch
    {
        RowKind.Cosine or RowKind.Axis => Phasor(winding, column).Cos,
        RowKind.Sine => Phasor(winding, column).Sin,
        RowKind.Set => winding.SetOf(column) == Index ? 1 : 0,
        _ => throw new InvalidOperationException("A given row does not follow from the winding."),
    };

    /// <summary>The entries of both rows of a plane before any gain.</summary>
    public Phasor Phasor(Winding winding, int column)
    {
        var wave = winding.Wave(Index, column);
        if (Mix.Planes == Planes.Harmonic)
        {
            return wave;
        }

        var weight = Mix.Weight(winding.SetOf(column), winding.Sets);
        return new(weight * wave.Cos, weight * wave.Sin);
    }

    /// <summary>The sum of the squares of <see cref="Wave"/>. A given row is scaled as a plane's.</summary>
    public double Norm(Winding winding) => Kind switch
    {
        RowKind.Axis => winding.Phases,
        RowKind.Set => winding.PhasesPerSet,
        _ when Mix.Planes == Planes.PerSet => winding.PhasesPerSet / 2d,
        _ => winding.Phases / 2d,
    };
}
