using System.ComponentModel;
using MultiphaseVsd.Batches;
#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using MultiphaseVsd.Hardware;
using MultiphaseVsd.Lanes;
#endif

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// A large square matrix, laid out to multiply one sample. The outputs lie in vector lanes, and each input adds its column.
/// Zeros at the end of the sample are left out, since a controller commands only the first planes.
/// </summary>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed unsafe class DenseMatrix<T>
    where T : unmanaged
{
    private readonly int size;

#if NET
    private readonly int vectorBytes;

    /// <summary>Bands of two vectors of rows, each column by column. The array is pinned, so that they stay aligned.</summary>
    private readonly T[] bands;
    private readonly nint firstBand;

    /// <summary>Takes the entries row by row. There must be at least 16 rows.</summary>
    public DenseMatrix(T[] rows)
        : this(rows, Vector512.IsHardwareAccelerated ? 64 : Vector256.IsHardwareAccelerated && Fma.IsSupported ? 32 : 16)
    {
    }

    internal DenseMatrix(T[] rows, int vectorBytes)
    {
        (size, this.vectorBytes) = ((int)Math.Sqrt(rows.Length), vectorBytes);
        var lanes = vectorBytes / sizeof(T);
        bands = GC.AllocateArray<T>(((size + (2 * lanes)) * size) + (CacheLine.Bytes / sizeof(T)), pinned: true);
        firstBand = CacheLine.FirstIn((byte*)Unsafe.AsPointer(ref bands[0]));
        var next = (T*)firstBand;
        for (var band = 0; band < size; band += 2 * lanes)
        {
            for (var column = 0; column < size; column++)
            {
                for (var lane = 0; lane < 2 * lanes; lane++)
                {
                    var row = FirstRow(band + (lane / lanes * lanes), lanes) + (lane % lanes);
                    *next++ = rows[(row * size) + column];
                }
            }
        }
    }
#else
    private readonly T[] rows;

    /// <summary>Takes the entries row by row. There must be at least 16 rows.</summary>
    public DenseMatrix(T[] rows) => (this.rows, size) = (rows, (int)Math.Sqrt(rows.Length));
#endif

    /// <summary>Applies the matrix to a struct that consists of fields of <typeparamref name="T"/>.</summary>
    /// <param name="source">The sample.</param>
    /// <param name="destination">The result; not the same memory as the sample.</param>
    public void Multiply<TSource, TDestination>(in TSource source, out TDestination destination)
        where TSource : struct
        where TDestination : struct
    {
        StructSize.Require<T, TSource>(size);
        StructSize.Require<T, TDestination>(size);
#if NET
        Unsafe.SkipInit(out destination);
        fixed (T* from = &Unsafe.As<TSource, T>(ref Unsafe.AsRef(in source)), to = &Unsafe.As<TDestination, T>(ref destination))
        {
            if (vectorBytes == 64)
            {
                Multiply<Single512, Vector512<float>, Double512, Vector512<double>>(from, to);
            }
            else if (vectorBytes == 32)
            {
                Multiply<Single256, Vector256<float>, Double256, Vector256<double>>(from, to);
            }
            else
            {
                Multiply<Single128, Vector128<float>, Double128, Vector128<double>>(from, to);
            }
        }

        GC.KeepAlive(bands);
#else
        Dense.Multiply(rows, in source, out destination);
#endif
    }

#if NET
    /// <summary>How many inputs there are up to the last that is not +0.</summary>
    [MethodImpl(Jit.Inline)]
    private int CountUsed(T* inputs) => 1 + (typeof(T) == typeof(float)
        ? new ReadOnlySpan<int>(inputs, size).LastIndexOfAnyExcept(0)
        : new ReadOnlySpan<long>(inputs, size).LastIndexOfAnyExcept(0));

    [MethodImpl(Jit.Inline)]
    private static double Read(T* input) => typeof(T) == typeof(float) ? *(float*)input : *(double*)input;

    /// <summary>The last vector ends with the last row, and so may overlap the one before.</summary>
    [MethodImpl(Jit.Inline)]
    private int FirstRow(int wanted, int lanes) => Math.Min(wanted, size - lanes);

    [MethodImpl(Jit.Inline)]
    private void Multiply<TSingleLanes, TSingles, TDoubleLanes, TDoubles>(T* inputs, T* outputs)
        where TSingleLanes : struct, ILanes<TSingles>
        where TDoubleLanes : struct, ILanes<TDoubles>
    {
        if (typeof(T) == typeof(float))
        {
            Multiply<TSingleLanes, TSingles>(inputs, outputs);
        }
        else
        {
            Multiply<TDoubleLanes, TDoubles>(inputs, outputs);
        }
    }

    /// <summary>Four sums for each vector keep the multipliers busy, and the rounding error within n/4.</summary>
    [MethodImpl(Jit.Apart)]
    private void Multiply<TLanes, TVector>(T* inputs, T* outputs)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var end = inputs + CountUsed(inputs);
        for (var band = 0; band < size; band += 2 * lanes.Count)
        {
            TVector zero = lanes.Constant(0), upper1 = zero, upper2 = zero, upper3 = zero, upper4 = zero;
            TVector lower1 = zero, lower2 = zero, lower3 = zero, lower4 = zero;
            var column = firstBand + ((nint)band * size * sizeof(T));
            var input = inputs;
            for (; input + 4 <= end; input += 4)
            {
                AddColumn<TLanes, TVector>(input, ref column, ref upper1, ref lower1);
                AddColumn<TLanes, TVector>(input + 1, ref column, ref upper2, ref lower2);
                AddColumn<TLanes, TVector>(input + 2, ref column, ref upper3, ref lower3);
                AddColumn<TLanes, TVector>(input + 3, ref column, ref upper4, ref lower4);
            }

            var upper = lanes.Add(lanes.Add(upper1, upper2), lanes.Add(upper3, upper4));
            var lower = lanes.Add(lanes.Add(lower1, lower2), lanes.Add(lower3, lower4));
            for (; input < end; input++)
            {
                AddColumn<TLanes, TVector>(input, ref column, ref upper, ref lower);
            }

            lanes.Store((nint)(outputs + FirstRow(band, lanes.Count)), upper);
            lanes.Store((nint)(outputs + FirstRow(band + lanes.Count, lanes.Count)), lower);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void AddColumn<TLanes, TVector>(T* input, ref nint column, ref TVector upper, ref TVector lower)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var factor = lanes.Constant(Read(input));
        upper = lanes.MultiplyAdd(factor, lanes.Load(column), upper);
        lower = lanes.MultiplyAdd(factor, lanes.Load(column + Unsafe.SizeOf<TVector>()), lower);
        column += 2 * Unsafe.SizeOf<TVector>();
    }
#endif
}
