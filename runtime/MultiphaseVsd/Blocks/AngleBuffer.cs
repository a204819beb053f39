using System.Runtime.CompilerServices;
using MultiphaseVsd.Angles;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Blocks;

/// <summary>
/// Prepares, for each vector of samples in a block, a vector of cosines and one of sines for each plane that turns. They stay
/// in the first-level cache until the kernel reads them, and the call for a huge angle stays out of its loop.
/// </summary>
internal static unsafe class AngleBuffer
{
    public const int Bytes = 4096;

    [MethodImpl(Jit.Apart)]
    public static void Fill<T, TLanes, TVector>(T* theta, in Block start, in Frame frame, bool inChunks)
        where T : unmanaged
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var block = start;
        do
        {
            var angles = lanes.Load((nint)theta);
            SineCosine.Evaluate<TLanes, TVector>(angles, out var cos, out var sin);
            if (!lanes.AllAtMost(lanes.Peak(lanes.Constant(0), angles), SineCosine.Limit(lanes.IsSingle)))
            {
                lanes.Store(block.Angles, cos);
                lanes.Store(block.Angles + Unsafe.SizeOf<TVector>(), sin);
                RedoHugeAngles(theta, (T*)block.Angles, lanes.Count);
                default(BufferedAngles).Load<TLanes, TVector>(ref block, 0, out cos, out sin);
            }

            if (inChunks)
            {
                (cos, sin) = (Chunks.InSampleOrder<TLanes, TVector>(cos), Chunks.InSampleOrder<TLanes, TVector>(sin));
            }

            if (frame.Alignment == VsdAlignment.QAxis)
            {
                (cos, sin) = (sin, lanes.Scale(-1, cos));
            }

            var next = block.Angles;
            foreach (int speed in frame.Speeds)
            {
                if (speed != 0)
                {
                    Multiply<TLanes, TVector>(cos, sin, Math.Abs(speed), out var x, out var y);
                    lanes.Store(next, x);
                    lanes.Store(next + Unsafe.SizeOf<TVector>(), speed < 0 ? lanes.Scale(-1, y) : y);
                    next += 2 * Unsafe.SizeOf<TVector>();
                }
            }

            theta += lanes.Count;
        }
        while (block.MoveNext());
    }

    [MethodImpl(Jit.Apart)]
    private static void RedoHugeAngles<T>(T* theta, T* results, int lanes)
        where T : unmanaged
    {
        for (var lane = 0; lane < lanes; lane++)
        {
            if (typeof(T) == typeof(float) && Math.Abs(((float*)theta)[lane]) > SineCosine.Limit(single: true))
            {
                var rotation = Rotation.FromRadians(((float*)theta)[lane]);
                (((float*)results)[lane], ((float*)results)[lanes + lane]) = (rotation.Cos, rotation.Sin);
            }
            else if (typeof(T) == typeof(double) && Math.Abs(((double*)theta)[lane]) > SineCosine.Limit(single: false))
            {
                var rotation = RotationD.FromRadians(((double*)theta)[lane]);
                (((double*)results)[lane], ((double*)results)[lanes + lane]) = (rotation.Cos, rotation.Sin);
            }
        }
    }

    /// <summary>Multiplies an angle by squaring its phasor, since m·θ itself would be rounded.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Multiply<TLanes, TVector>(TVector cos, TVector sin, int multiple, out TVector x, out TVector y)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var bit = 1;
        while (2 * bit <= multiple)
        {
            bit *= 2;
        }

        // From the highest bit down: each bit doubles the angle, and a set one adds θ.
        (x, y) = (cos, sin);
        while ((bit >>= 1) > 0)
        {
            (x, y) = (lanes.MultiplySubtract(y, y, lanes.Multiply(x, x)), lanes.Multiply(lanes.Add(x, x), y));
            if ((multiple & bit) != 0)
            {
                var nextX = lanes.MultiplySubtract(y, sin, lanes.Multiply(x, cos));
                y = lanes.MultiplyAdd(x, sin, lanes.Multiply(y, cos));
                x = nextX;
            }
        }
    }
}
