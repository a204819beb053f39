using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Hardware;
using MultiphaseVsd.Lanes;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace MultiphaseVsd.Batches;

/// <summary>
/// Deals the samples of a batch to a kernel in whole vectors, the widest first. Nothing outside the spans is touched.
/// </summary>
internal static class Job<T>
    where T : unmanaged
{
    /// <summary>Below this, one more vector costs more than stores that straddle cache lines.</summary>
    private const int FewestVectorsToAlign = 16;

    [MethodImpl(Jit.Inline)]
    public static void Run<TKernel>(in Spans<T> spans, ref TKernel kernel)
        where TKernel : struct, IKernel
    {
        var done = 0;
#if NET
        var widest = StackBudget.WidestVector(ref kernel, spans.Fields);
        if (Vector512.IsHardwareAccelerated && Vector512<byte>.Count <= widest)
        {
            done = RunWidth<TKernel, Single512, Vector512<float>, Double512, Vector512<double>>(spans, ref kernel, done);
        }

        if (Vector256.IsHardwareAccelerated && Fma.IsSupported && Vector256<byte>.Count <= widest)
        {
            done = RunWidth<TKernel, Single256, Vector256<float>, Double256, Vector256<double>>(spans, ref kernel, done);
        }

        if (Vector128.IsHardwareAccelerated && Vector128<byte>.Count <= widest)
        {
            done = RunWidth<TKernel, Single128, Vector128<float>, Double128, Vector128<double>>(spans, ref kernel, done);
        }
#endif
        RunWidth<TKernel, SingleScalar, float, DoubleScalar, double>(spans, ref kernel, done);
    }

    /// <summary>Goes on after <paramref name="done"/> samples, and returns how many are done then.</summary>
    [MethodImpl(Jit.Inline)]
    public static int RunWidth<TKernel, TSingleLanes, TSingles, TDoubleLanes, TDoubles>(
        in Spans<T> spans, ref TKernel kernel, int done)
        where TKernel : struct, IKernel
        where TSingleLanes : struct, ILanes<TSingles>
        where TDoubleLanes : struct, ILanes<TDoubles>
    {
        var left = spans.Samples - done;
        if (typeof(T) == typeof(float) && left >= default(TSingleLanes).Count)
        {
            return RunVectors<TKernel, TSingleLanes, TSingles>(spans, ref kernel, done);
        }

        if (typeof(T) == typeof(double) && left >= default(TDoubleLanes).Count)
        {
            return RunVectors<TKernel, TDoubleLanes, TDoubles>(spans, ref kernel, done);
        }

        return done;
    }

    /// <summary>
    /// Unless the conversion is in place, a sample may be converted twice. Then one overlapping vector at the start aligns
    /// the rows, and one at the end finishes the batch.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(Jit.Apart)]
    private static int RunVectors<TKernel, TLanes, TVector>(in Spans<T> spans, ref TKernel kernel, int done)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        var lanes = default(TLanes).Count;
        var block = spans.NewBlock<TVector>();
        var toBoundary = spans.ToBoundary(done, Unsafe.SizeOf<TVector>());
        if (!spans.IsInPlace && toBoundary > 0 && spans.Samples - done >= FewestVectorsToAlign * lanes)
        {
            spans.Convert<TKernel, TLanes, TVector>(ref kernel, ref block, done, 1);
            done += toBoundary;
        }

        var vectors = (spans.Samples - done) / lanes;
        spans.Convert<TKernel, TLanes, TVector>(ref kernel, ref block, done, vectors);
        done += vectors * lanes;
        if (!spans.IsInPlace && done < spans.Samples)
        {
            spans.Convert<TKernel, TLanes, TVector>(ref kernel, ref block, spans.Samples - lanes, 1);
            done = spans.Samples;
        }

        if (spans.IsStreamed)
        {
            Streaming.Finish();
        }

        return done;
    }
}
