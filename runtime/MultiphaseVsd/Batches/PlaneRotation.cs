using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Batches;

/// <summary>The rotation of one plane, for the kernels that are not generated.</summary>
internal static class PlaneRotation
{
    [MethodImpl(Jit.Inline)]
    public static void Apply<TLanes, TVector>(ref byte cosines, ref byte sines, bool toRotating, ref TVector x, ref TVector y)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var cos = lanes.Load(ref cosines);
        var sin = lanes.Load(ref sines);
        var (a, b) = (x, y);
        if (toRotating)
        {
            x = lanes.MultiplyAdd(b, sin, lanes.Multiply(a, cos));
            y = lanes.MultiplySubtract(a, sin, lanes.Multiply(b, cos));
        }
        else
        {
            x = lanes.MultiplySubtract(b, sin, lanes.Multiply(a, cos));
            y = lanes.MultiplyAdd(a, sin, lanes.Multiply(b, cos));
        }
    }
}
