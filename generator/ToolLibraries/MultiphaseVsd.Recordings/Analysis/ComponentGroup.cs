using System.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>A plane, or a single axis. The rows of the sets count as axes, and so do a given matrix's after the second.</summary>
/// <param name="Name">Such as Alpha-Beta or Z1.</param>
/// <param name="Row">Its first component.</param>
/// <param name="IsPlane">Whether it has a second.</param>
internal sealed record ComponentGroup(string Name, int Row, bool IsPlane)
{
    public static List<ComponentGroup> AllOf(Transform transform)
    {
        List<ComponentGroup> groups = [];
        var names = transform.Names[Shape.AlphaBeta];
        for (var row = 0; row < names.Count; row += groups[^1].IsPlane ? 2 : 1)
        {
            var isPlane = transform.IsGiven ? row == 0 : transform.Rows[row].Kind == RowKind.Cosine;
            groups.Add(new(isPlane ? $"{names[row]}-{names[row + 1]}" : names[row], row, isPlane));
        }

        return groups;
    }

    /// <summary>x + iy has the coefficient X + iY at exp(ihθ), where X and Y are those of the two components.</summary>
    public Complex Forward(Complex[] components) => components[Row] + (Complex.ImaginaryOne * components[Row + 1]);

    /// <summary>At exp(−ihθ), it has the conjugate of X − iY.</summary>
    public Complex Backward(Complex[] components) =>
        Complex.Conjugate(components[Row] - (Complex.ImaginaryOne * components[Row + 1]));
}
