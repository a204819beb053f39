using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Lanes;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace MultiphaseVsd.Batches;

/// <summary>
/// Deals the samples of a batch to the widest vectors first and what is left to narrower ones, so that no sample is
/// converted twice and nothing outside the spans is touched.
/// </summary>
internal unsafe ref struct Job<T>(T* source, T* theta, T* destination, int samples, int fields, bool planar, Frame frame)
    where T : unmanaged
{
    /// <summary>Below this, the samples that it takes to align the destination cost more than split stores do.</summary>
    private const int FewestToAlign = 256;

    private readonly Frame frame = frame;
    private int done;

    public void Run<TKernel>(ref TKernel kernel)
        where TKernel : struct, IKernel
    {
#if NET
        if (planar && samples >= FewestToAlign)
        {
            var vectorBytes = Vector512.IsHardwareAccelerated ? 64 : 32;
            RunUpTo(ref kernel, (int)(-(nint)destination & (vectorBytes - 1)) / sizeof(T));
        }
#endif
        RunUpTo(ref kernel, samples);
    }

    /// <summary>Converts as many whole vectors as there are before sample <paramref name="end"/>.</summary>
    [SkipLocalsInit]
    [MethodImpl(Jit.Loop)]
    public void RunVectors<TKernel, TLanes, TVector>(ref TKernel kernel, int end)
        where TKernel : struct, IKernel
        where TLanes : struct, IAngleLanes<TVector>
    {
        var lanes = default(TLanes).Count;
        var vectorBytes = lanes * sizeof(T);
        var inChunks = !planar && lanes > 1;
        nint sampleStep = planar ? 1 : fields;
        Block block = default;
        block.Frame = frame;
        block.VectorBytes = vectorBytes;
        block.SourcePitch = block.DestinationPitch = (planar ? (nint)samples : 1) * sizeof(T);
        block.Step = sampleStep * vectorBytes;
        block.TurnsStep = 2 * frame.TurningPlanes * vectorBytes;

        var vectorsAtOnce = frame.TurningPlanes == 0 ? int.MaxValue : Math.Max(1, Turns.BufferBytes / (int)block.TurnsStep);
        var turns = stackalloc byte[frame.TurningPlanes == 0 ? 0 : (vectorsAtOnce * (int)block.TurnsStep) + 64];
        block.TurnsAddress = turns + (-(nint)turns & 63);

        while (end - done >= lanes)
        {
            block.SourceAddress = (byte*)(source + (done * sampleStep));
            block.DestinationAddress = (byte*)(destination + (done * sampleStep));
            block.VectorsLeft = Math.Min(vectorsAtOnce, (end - done) / lanes);
            if (frame.TurningPlanes > 0)
            {
                Turns.Fill<T, TLanes, TVector>(theta + done, block, inChunks);
            }

            done += (int)block.VectorsLeft * lanes;
            if (inChunks)
            {
                kernel.Structs<TLanes, TVector>(block);
            }
            else
            {
                // One struct is as good as rows of length one.
                kernel.Rows<TLanes, TVector>(block);
            }
        }
    }

    private void RunUpTo<TKernel>(ref TKernel kernel, int end)
        where TKernel : struct, IKernel
    {
#if NET
        if (Vector512.IsHardwareAccelerated)
        {
            RunWidth<TKernel, Single512, Vector512<float>, Double512, Vector512<double>>(ref kernel, end);
        }

        if (Vector256.IsHardwareAccelerated)
        {
            RunWidth<TKernel, Single256, Vector256<float>, Double256, Vector256<double>>(ref kernel, end);
        }

        if (Vector128.IsHardwareAccelerated)
        {
            RunWidth<TKernel, Single128, Vector128<float>, Double128, Vector128<double>>(ref kernel, end);
        }
#endif
        RunWidth<TKernel, SingleScalar, float, DoubleScalar, double>(ref kernel, end);
    }

    [MethodImpl(Jit.Inline)]
    private void RunWidth<TKernel, TSingleLanes, TSingles, TDoubleLanes, TDoubles>(ref TKernel kernel, int end)
        where TKernel : struct, IKernel
        where TSingleLanes : struct, IAngleLanes<TSingles>
        where TDoubleLanes : struct, IAngleLanes<TDoubles>
    {
        if (typeof(T) == typeof(float) && end - done >= default(TSingleLanes).Count)
        {
            RunVectors<TKernel, TSingleLanes, TSingles>(ref kernel, end);
        }
        else if (typeof(T) == typeof(double) && end - done >= default(TDoubleLanes).Count)
        {
            RunVectors<TKernel, TDoubleLanes, TDoubles>(ref kernel, end);
        }
    }
}
