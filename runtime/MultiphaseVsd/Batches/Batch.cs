using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MultiphaseVsd.Batches;

namespace MultiphaseVsd.CompilerServices;

/// <summary>Checks the spans of a batch, pins them and runs a kernel over them.</summary>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1000", Justification = "Naming T on the class lets the methods infer their other type arguments.")]
public static unsafe partial class Batch<T>
    where T : unmanaged
{
    /// <summary>Converts structs, which consist of <paramref name="fields"/> values each.</summary>
    public static void Structs<TKernel, TSample, TSource, TDestination>(
        TKernel kernel, TSample sample, int fields, ReadOnlySpan<TSource> source, Span<TDestination> destination)
        where TKernel : struct, IKernel
        where TSample : struct, ISampleKernel<T>
        where TSource : struct
        where TDestination : struct
    {
#if NET
        if (ShortBatch.Serves<T>(fields, source.Length) && destination.Length == source.Length)
        {
            StructSize.Require<T, TSource>(fields);
            StructSize.Require<T, TDestination>(fields);
            var from = MemoryMarshal.Cast<TSource, T>(source);
            var to = MemoryMarshal.Cast<TDestination, T>(destination);
            if (ShortBatch.TryConvert(ref kernel, from, to, source.Length, fields, planar: false))
            {
                return;
            }
        }
#endif
        RunStructs(kernel, sample, fields, source, theta: default, destination, frame: default);
    }

    /// <summary>Converts structs with one angle each.</summary>
    public static void Structs<TKernel, TSample, TSource, TDestination>(
        TKernel kernel, TSample sample, int fields, ReadOnlySpan<TSource> source, ReadOnlySpan<T> theta,
        Span<TDestination> destination, Frame frame)
        where TKernel : struct, IKernel
        where TSample : struct, ISampleKernel<T>
        where TSource : struct
        where TDestination : struct
    {
        SpanChecks.OneAngleEach(source.Length, theta.Length);
        RunStructs(kernel, sample, fields, source, theta, destination, frame);
    }

    /// <summary>Converts <paramref name="fields"/> rows of equal length.</summary>
    public static void Planar<TKernel, TSample>(
        TKernel kernel, TSample sample, int fields, ReadOnlySpan<T> source, Span<T> destination)
        where TKernel : struct, IKernel
        where TSample : struct, ISampleKernel<T>
    {
        var samples = SpanChecks.RowLength(fields, source.Length, destination.Length);
#if NET
        if (ShortBatch.Serves<T>(fields, samples)
            && ShortBatch.TryConvert(ref kernel, source, destination, samples, fields, planar: true))
        {
            return;
        }
#endif
        RunPlanar(kernel, sample, fields, source, theta: default, destination, frame: default, samples);
    }

    /// <summary>Converts <paramref name="fields"/> rows of equal length, with one angle for each column.</summary>
    public static void Planar<TKernel, TSample>(
        TKernel kernel, TSample sample, int fields, ReadOnlySpan<T> source, ReadOnlySpan<T> theta, Span<T> destination,
        Frame frame)
        where TKernel : struct, IKernel
        where TSample : struct, ISampleKernel<T>
    {
        var samples = SpanChecks.RowLength(fields, source.Length, destination.Length);
        SpanChecks.OneAngleEach(samples, theta.Length);
        RunPlanar(kernel, sample, fields, source, theta, destination, frame, samples);
    }

    private static void RunStructs<TKernel, TSample, TSource, TDestination>(
        TKernel kernel, TSample sample, int fields, ReadOnlySpan<TSource> source, ReadOnlySpan<T> theta,
        Span<TDestination> destination, Frame frame)
        where TKernel : struct, IKernel
        where TSample : struct, ISampleKernel<T>
        where TSource : struct
        where TDestination : struct
    {
        StructSize.Require<T, TSource>(fields);
        StructSize.Require<T, TDestination>(fields);
        SpanChecks.RoomForAll(source.Length, destination.Length);
        long size = Unsafe.SizeOf<TSource>();
        fixed (byte* from = &Unsafe.As<TSource, byte>(ref MemoryMarshal.GetReference(source)))
        fixed (byte* to = &Unsafe.As<TDestination, byte>(ref MemoryMarshal.GetReference(destination)))
        fixed (T* angles = theta)
        {
            SpanChecks.Apart(from, source.Length * size, angles, (long)theta.Length * sizeof(T), to, destination.Length * size);
            if (OneByOne.Serves<T, TSample>())
            {
                OneByOne.Structs(sample, (T*)from, angles, (T*)to, source.Length, fields);
                return;
            }

            var spans = new Spans<T>((T*)from, angles, (T*)to, source.Length, fields, planar: false, frame);
            Job<T>.Run(spans, ref kernel);
        }
    }

    private static void RunPlanar<TKernel, TSample>(
        TKernel kernel, TSample sample, int fields, ReadOnlySpan<T> source, ReadOnlySpan<T> theta, Span<T> destination,
        Frame frame, int samples)
        where TKernel : struct, IKernel
        where TSample : struct, ISampleKernel<T>
    {
        fixed (T* from = source, angles = theta, to = destination)
        {
            var bytes = (long)source.Length * sizeof(T);
            SpanChecks.Apart(from, bytes, angles, (long)theta.Length * sizeof(T), to, bytes);
            if (OneByOne.Serves<T, TSample>())
            {
                OneByOne.Planar(sample, from, angles, to, samples, fields);
                return;
            }

            if (typeof(TKernel) == typeof(RotationKernel))
            {
                // Nothing copies the rows that stand still faster than the system does, in one go.
                fields = frame.FirstStillField;
                source.Slice(fields * samples).CopyTo(destination.Slice(fields * samples));
                ref var rotation = ref Unsafe.As<TKernel, RotationKernel>(ref kernel);
                rotation = rotation.OfFirst(fields);
            }

            var spans = new Spans<T>(from, angles, to, samples, fields, planar: true, frame);
            Job<T>.Run(spans, ref kernel);
        }
    }
}
