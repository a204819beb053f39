using System.Runtime.CompilerServices;
using MultiphaseVsd.Angles;
using MultiphaseVsd.Blocks;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Hardware;

namespace MultiphaseVsd.Batches;

/// <summary>
/// The pinned memory of a batch. It describes any stretch of itself to a kernel, with the angles in the cheapest form.
/// </summary>
internal readonly unsafe ref struct Spans<T>(
    T* source, T* theta, T* destination, int samples, int fields, bool planar, Frame frame)
    where T : unmanaged
{
    /// <summary>
    /// Angles are looked at twice, for their size and by the kernel. So many stay in the first-level cache meanwhile.
    /// </summary>
    private const int AnglesAtOnce = 1024;

    /// <summary>Beyond this, the caches would not keep the result, so it may as well go past them.</summary>
    private const int MostCachedBytes = 16 << 20;

#if NET8_0
    /// <summary>The JIT of .NET 8 stops inlining at 512 locals, so a larger kernel has none to spare for the sine.</summary>
    private const int MostFusedFields = 12;
#else
    private const int MostFusedFields = int.MaxValue;
#endif

    private readonly Frame frame = frame;

    public int Samples => samples;

    public int Fields => fields;

    /// <summary>How many values lie between a sample's first field and the next sample's.</summary>
    private nint Stride { get; } = planar ? 1 : fields;

    public bool IsInPlace => source == destination;

    /// <summary>In place, each line has just been read, so there is nothing to save.</summary>
    public bool IsStreamed
    {
        [MethodImpl(Jit.Inline)]
        get => (long)samples * fields * sizeof(T) > MostCachedBytes
            && fields <= Staging.MostStreamedFields && !IsInPlace && Streaming.IsSupported;
    }

    /// <summary>
    /// How many samples after <paramref name="first"/> the destination, or its first row, is aligned. Structs of an even number
    /// of fields may never be, and get 0.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public int ToBoundary(int first, int bytes) => ToBoundary((nint)(destination + (first * Stride)), Stride, bytes);

    /// <summary>The same from any address, for samples that lie <paramref name="stride"/> values apart.</summary>
    [MethodImpl(Jit.Inline)]
    public static int ToBoundary(nint address, nint stride, int bytes)
    {
        // The cube of an odd number is its reciprocal modulo 16, the most lanes.
        var missing = (-address & (bytes - 1)) / sizeof(T);
        return stride % 2 == 0 ? 0 : (int)(missing * stride * stride * stride) & ((bytes / sizeof(T)) - 1);
    }

    /// <summary>One block serves all stretches. Filling it takes as long as a small kernel does for several vectors.</summary>
    [MethodImpl(Jit.Inline)]
    public Block NewBlock<TVector>() =>
        new(pitch: (planar ? (nint)samples : 1) * sizeof(T), step: Stride * Unsafe.SizeOf<TVector>());

    /// <summary>Converts one or more whole vectors, from sample <paramref name="first"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public void Convert<TKernel, TLanes, TVector>(ref TKernel kernel, ref Block block, int first, int vectors)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        if (frame.TurningPlanes == 0)
        {
            Place(ref block, first, vectors);
            Call<TKernel, TLanes, TVector, NoAngles, NoAngles>(ref kernel, block);
        }
        else
        {
            ConvertAndTurn<TKernel, TLanes, TVector>(ref kernel, ref block, first, vectors);
        }
    }

    [MethodImpl(Jit.Apart)]
    private void ConvertAndTurn<TKernel, TLanes, TVector>(ref TKernel kernel, ref Block block, int first, int vectors)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        var lanes = default(TLanes).Count;
        var canFuse = frame.IsPlain && (fields <= MostFusedFields || typeof(TKernel) == typeof(RotationKernel));
        fixed (sbyte* speeds = frame.Speeds)
        {
            block.Speeds = speeds;
            block.SpeedCount = frame.Speeds.Length;
            while (vectors > 0)
            {
                var count = Math.Min(vectors, AnglesAtOnce / lanes);
                Place(ref block, first, count);
                if (canFuse && SineCosine.AreWithinLimit<TLanes, TVector>((nint)(theta + first), count))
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
    [MethodImpl(Jit.Apart)]
    private void ConvertThroughBuffer<TKernel, TLanes, TVector>(ref TKernel kernel, ref Block block, T* angles)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        var step = 2 * frame.TurningPlanes * Unsafe.SizeOf<TVector>();
        var atOnce = Math.Max(1, AngleBuffer.Bytes / step);
        var buffer = stackalloc byte[(atOnce * step) + CacheLine.Bytes];
        block.Angles = CacheLine.FirstIn(buffer);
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
    private void Place(ref Block block, int first, int vectors)
    {
        block.Source = (nint)(source + (first * Stride));
        block.Destination = (nint)(destination + (first * Stride));
        block.VectorsLeft = vectors;
    }

    /// <summary>With a single lane, a struct is as good as rows of length one.</summary>
    [MethodImpl(Jit.Inline)]
    private void Call<TKernel, TLanes, TVector, TRowAngles, TChunkAngles>(ref TKernel kernel, in Block block)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
        where TRowAngles : struct, IAngles
        where TChunkAngles : struct, IAngles
    {
        var streams = default(TLanes).Count > 1 && IsStreamed;
        if (streams || IsCrowded<TKernel, TVector>(block))
        {
            Staging.Convert<TKernel, TLanes, TVector, TRowAngles, TChunkAngles>(ref kernel, fields, planar, streams, block);
        }
        else if (default(TLanes).Count == 1 || planar)
        {
            kernel.Rows<TLanes, TVector, TRowAngles>(block);
        }
        else
        {
            kernel.Structs<TLanes, TVector, TChunkAngles>(block);
        }
    }

    /// <summary>The runtime's own kernels visit one row at a time, and so do not suffer from crowding.</summary>
    [MethodImpl(Jit.Inline)]
    private bool IsCrowded<TKernel, TVector>(in Block block)
    {
        if (!planar || block.VectorsLeft == 1
            || typeof(TKernel) == typeof(RotationKernel) || typeof(TKernel) == typeof(TableKernel))
        {
            return false;
        }

        // A vector that fills a line of the destination never comes back to it.
        var destinationCounts = Unsafe.SizeOf<TVector>() < CacheLine.Bytes
            && CacheSets.AreShared(block.Source, block.Destination, block.SourcePitch);
        return CacheSets.AreCrowded(destinationCounts ? 2 * fields : fields, block.SourcePitch);
    }
}
