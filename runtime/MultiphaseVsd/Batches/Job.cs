using System.Runtime.CompilerServices;
using MultiphaseVsd.Angles;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Lanes;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace MultiphaseVsd.Batches;

/// <summary>Deals the samples of a batch to a kernel in whole vectors, the widest first. Nothing outside the spans is touched.</summary>
internal unsafe ref struct Job<T>(T* source, T* theta, T* destination, int samples, int fields, bool planar, Frame frame)
    where T : unmanaged
{
    /// <summary>Below this, one more vector costs more than stores that straddle cache lines.</summary>
    private const int FewestVectorsToAlign = 16;

    /// <summary>Angles are looked at twice, for their size and by the kernel. So many stay in the first-level cache meanwhile.</summary>
    private const int AnglesAtOnce = 1024;

    private readonly Frame frame = frame;
    private int done;

    public void Run<TKernel>(ref TKernel kernel)
        where TKernel : struct, IKernel
    {
#if NET
        if (Vector512.IsHardwareAccelerated)
        {
            RunWidth<TKernel, Single512, Vector512<float>, Double512, Vector512<double>>(ref kernel);
        }

        if (Vector256.IsHardwareAccelerated)
        {
            RunWidth<TKernel, Single256, Vector256<float>, Double256, Vector256<double>>(ref kernel);
        }

        if (Vector128.IsHardwareAccelerated)
        {
            RunWidth<TKernel, Single128, Vector128<float>, Double128, Vector128<double>>(ref kernel);
        }
#endif
        RunWidth<TKernel, SingleScalar, float, DoubleScalar, double>(ref kernel);
    }

    [MethodImpl(Jit.Inline)]
    public void RunWidth<TKernel, TSingleLanes, TSingles, TDoubleLanes, TDoubles>(ref TKernel kernel)
        where TKernel : struct, IKernel
        where TSingleLanes : struct, ILanes<TSingles>
        where TDoubleLanes : struct, ILanes<TDoubles>
    {
        if (typeof(T) == typeof(float) && samples - done >= default(TSingleLanes).Count)
        {
            RunVectors<TKernel, TSingleLanes, TSingles>(ref kernel);
        }
        else if (typeof(T) == typeof(double) && samples - done >= default(TDoubleLanes).Count)
        {
            RunVectors<TKernel, TDoubleLanes, TDoubles>(ref kernel);
        }
    }

    /// <summary>
    /// Unless the conversion is in place, a sample may be converted twice. Then one overlapping vector at the start aligns
    /// the rows, and one at the end finishes the batch.
    /// </summary>
    [MethodImpl(Jit.Loop)]
    private void RunVectors<TKernel, TLanes, TVector>(ref TKernel kernel)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        var lanes = default(TLanes).Count;
        var toBoundary = (int)(-(nint)(destination + done) & (Unsafe.SizeOf<TVector>() - 1)) / sizeof(T);
        if (source != destination && planar && toBoundary > 0 && samples - done >= FewestVectorsToAlign * lanes)
        {
            Convert<TKernel, TLanes, TVector>(ref kernel, done, 1);
            done += toBoundary;
        }

        var vectors = (samples - done) / lanes;
        Convert<TKernel, TLanes, TVector>(ref kernel, done, vectors);
        done += vectors * lanes;
        if (source != destination && done < samples)
        {
            Convert<TKernel, TLanes, TVector>(ref kernel, samples - lanes, 1);
            done = samples;
        }
    }

    [MethodImpl(Jit.Inline)]
    private readonly void Convert<TKernel, TLanes, TVector>(ref TKernel kernel, int first, int vectors)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        if (frame.TurningPlanes == 0)
        {
            Call<TKernel, TLanes, TVector, NoAngles, NoAngles>(ref kernel, BlockAt<TVector>(first, vectors));
        }
        else
        {
            ConvertAndTurn<TKernel, TLanes, TVector>(ref kernel, first, vectors);
        }
    }

    [MethodImpl(Jit.Loop)]
    private readonly void ConvertAndTurn<TKernel, TLanes, TVector>(ref TKernel kernel, int first, int vectors)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        var lanes = default(TLanes).Count;
        fixed (sbyte* speeds = frame.Speeds)
        {
            while (vectors > 0)
            {
                var count = Math.Min(vectors, AnglesAtOnce / lanes);
                var block = BlockAt<TVector>(first, count);
                block.Speeds = speeds;
                block.SpeedCount = frame.Speeds.Length;
                if (frame.IsPlain && SineCosine.AreWithinLimit<TLanes, TVector>((nint)(theta + first), count))
                {
                    block.Angles = (nint)(theta + first);
                    block.AnglesStep = Unsafe.SizeOf<TVector>();
                    Call<TKernel, TLanes, TVector, FusedAngles, FusedChunkAngles>(ref kernel, block);
                }
                else
                {
                    ConvertThroughBuffer<TKernel, TLanes, TVector>(ref kernel, ref block, theta + first);
                }

                first += count * lanes;
                vectors -= count;
            }
        }
    }

    [SkipLocalsInit]
    [MethodImpl(Jit.Loop)]
    private readonly void ConvertThroughBuffer<TKernel, TLanes, TVector>(ref TKernel kernel, ref Block block, T* angles)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        var step = 2 * frame.TurningPlanes * Unsafe.SizeOf<TVector>();
        var atOnce = Math.Max(1, AngleBuffer.Bytes / step);
        var buffer = stackalloc byte[(atOnce * step) + 64];
        block.Angles = ((nint)buffer + 63) & -64;
        block.AnglesStep = step;
        for (var left = block.VectorsLeft; left > 0; left -= atOnce)
        {
            block.VectorsLeft = Math.Min(atOnce, (int)left);
            AngleBuffer.Fill<T, TLanes, TVector>(angles, block, frame, inChunks: !planar);
            Call<TKernel, TLanes, TVector, BufferedAngles, BufferedAngles>(ref kernel, block);
            angles += atOnce * default(TLanes).Count;
            block.Source += atOnce * block.Step;
            block.Destination += atOnce * block.Step;
        }
    }

    [MethodImpl(Jit.Inline)]
    private readonly Block BlockAt<TVector>(int first, int vectors)
    {
        nint stride = planar ? 1 : fields;
        Block block = default;
        block.Source = (nint)(source + (first * stride));
        block.Destination = (nint)(destination + (first * stride));
        block.Pitch = (planar ? (nint)samples : 1) * sizeof(T);
        block.Step = stride * Unsafe.SizeOf<TVector>();
        block.VectorsLeft = vectors;
        return block;
    }

    /// <summary>With a single lane, a struct is as good as rows of length one.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly void Call<TKernel, TLanes, TVector, TRowAngles, TChunkAngles>(ref TKernel kernel, in Block block)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
        where TRowAngles : struct, IAngles
        where TChunkAngles : struct, IAngles
    {
        if (default(TLanes).Count == 1 || planar)
        {
            kernel.Rows<TLanes, TVector, TRowAngles>(block);
        }
        else
        {
            kernel.Structs<TLanes, TVector, TChunkAngles>(block);
        }
    }
}
