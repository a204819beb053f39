using System.ComponentModel;

namespace MultiphaseVsd.CompilerServices;

/// <summary>How the planes of <c>Dq</c> follow θ.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Frame
{
    /// <summary>Describes a frame.</summary>
    /// <param name="speeds">Each plane's multiple of θ. Planes past the end stand still.</param>
    /// <param name="alignment">The axis that lies on the first phase at θ = 0.</param>
    [CLSCompliant(false)]
    public Frame(ReadOnlySpan<sbyte> speeds, VsdAlignment alignment)
    {
        Speeds = speeds;
        Alignment = alignment;
        for (var plane = 0; plane < speeds.Length; plane++)
        {
            if (speeds[plane] != 0)
            {
                TurningPlanes++;
                FirstStillField = 2 * (plane + 1);
            }
        }
    }

    internal ReadOnlySpan<sbyte> Speeds { get; }

    internal VsdAlignment Alignment { get; }

    internal int TurningPlanes { get; }

    /// <summary>No field turns from this one on.</summary>
    internal int FirstStillField { get; }

    /// <summary>Whether the only angle needed is θ itself.</summary>
    internal bool IsPlain => TurningPlanes == 1 && Speeds[0] == 1 && Alignment == VsdAlignment.DAxis;
}
