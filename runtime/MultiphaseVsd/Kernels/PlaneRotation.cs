using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Kernels;

/// <summary>The rotation of one plane, for the kernels that are not generated.</summary>
internal static class PlaneRotation
{
    [MethodImpl(Jit.Inline)]
    public static void Apply<TLanes, TVector>(TVector cos, TVector sin, bool toRotating, ref TVector x, ref TVector y)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var (a, b) = (x, y);
        sin = toRotating ? sin : lanes.Scale(-1, sin);
        x = lanes.MultiplyAdd(b, sin, lanes.Multiply(a, cos));
        y = lanes.MultiplySubtract(a, sin, lanes.Multiply(b, cos));
    }
}
