using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Batches;

/// <summary>
/// Evaluates the cosines and sines of a block just before its kernel runs. They stay in the first-level cache, the kernel keeps
/// its registers to itself, and the rare call for a huge angle stays out of both loops.
/// </summary>
internal static unsafe class Turns
{
    public const int BufferBytes = 2048;

    [MethodImpl(Jit.Loop)]
    public static void Fill<T, TLanes, TVector>(T* theta, in Block block, bool inChunks)
        where T : unmanaged
        where TLanes : struct, IAngleLanes<TVector>
    {
        TLanes lanes = default;
        var squares = lanes.Constant(0);
        var turns = block.TurnsAddress;
        var step = block.TurnsStep;
        for (T* next = theta, end = theta + (block.VectorsLeft * lanes.Count); next < end; next += lanes.Count, turns += step)
        {
            var angles = lanes.Load(ref *(byte*)next);
            if (lanes.IsSingle && lanes.Count > 1 && inChunks)
            {
                angles = lanes.Shuffle(angles, angles, 0b11_01_10_00);
            }

            // One operation a vector shows whether any angle may be huge.
            squares = lanes.MultiplyAdd(angles, angles, squares);
            SineCosine.Evaluate<TLanes, TVector>(angles, out var cos, out var sin);
            lanes.Store(ref *turns, cos);
            lanes.Store(ref turns[lanes.Count * sizeof(T)], sin);
        }

        double limit = SineCosine.Limit(lanes.IsSingle);
        if (!lanes.AllAtMost(squares, limit * limit))
        {
            RedoHugeAngles(theta, block, lanes.Count, inChunks);
        }

        if (!block.Frame.IsPlain)
        {
            SpreadOverPlanes<TLanes, TVector>(block);
        }
    }

    [MethodImpl(Jit.Loop)]
    private static void RedoHugeAngles<T>(T* theta, Block block, int lanes, bool inChunks)
        where T : unmanaged
    {
        var single = typeof(T) == typeof(float);
        do
        {
            for (var sample = 0; sample < lanes; sample++, theta++)
            {
                var angle = single ? *(float*)theta : *(double*)theta;
                if (Math.Abs(angle) > SineCosine.Limit(single))
                {
                    var offset = (inChunks ? Chunks.SampleInLane(sample, single) : sample) * sizeof(T);
                    Write(ref Unsafe.Add(ref block.Cos(0), offset), Math.Cos(angle), single);
                    Write(ref Unsafe.Add(ref block.Sin(0), offset), Math.Sin(angle), single);
                }
            }
        }
        while (block.MoveNext());
    }

    private static void Write(ref byte destination, double value, bool single)
    {
        if (single)
        {
            Unsafe.WriteUnaligned(ref destination, (float)value);
        }
        else
        {
            Unsafe.WriteUnaligned(ref destination, value);
        }
    }

    /// <summary>Replaces θ by each turning plane's own angle, m·θ or m·(θ − 90°).</summary>
    [MethodImpl(Jit.Loop)]
    private static void SpreadOverPlanes<TLanes, TVector>(Block block)
        where TLanes : struct, IAngleLanes<TVector>
    {
        TLanes lanes = default;
        do
        {
            var cos = lanes.Load(ref block.Cos(0));
            var sin = lanes.Load(ref block.Sin(0));
            if (block.Frame.Alignment == VsdAlignment.QAxis)
            {
                (cos, sin) = (sin, lanes.Scale(-1, cos));
            }

            var plane = 0;
            foreach (int speed in block.Frame.Speeds)
            {
                if (speed != 0)
                {
                    Multiply<TLanes, TVector>(cos, sin, Math.Abs(speed), out var x, out var y);
                    lanes.Store(ref block.Cos(plane), x);
                    lanes.Store(ref block.Sin(plane++), speed < 0 ? lanes.Scale(-1, y) : y);
                }
            }
        }
        while (block.MoveNext());
    }

    /// <summary>Multiplies an angle by squaring its phasor, since m·θ itself would be rounded.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Multiply<TLanes, TVector>(TVector cos, TVector sin, int multiple, out TVector x, out TVector y)
        where TLanes : struct, IAngleLanes<TVector>
    {
        TLanes lanes = default;
        var bit = 1;
        while (2 * bit <= multiple)
        {
            bit *= 2;
        }

        (x, y) = (cos, sin);
        while ((bit >>= 1) > 0)
        {
            (x, y) = (lanes.MultiplySubtract(y, y, lanes.Multiply(x, x)), lanes.Multiply(lanes.Add(x, x), y));
            if ((multiple & bit) != 0)
            {
                (x, y) = (lanes.MultiplySubtract(y, sin, lanes.Multiply(x, cos)), lanes.MultiplyAdd(x, sin, lanes.Multiply(y, cos)));
            }
        }
    }
}
