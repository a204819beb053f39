using System.ComponentModel;
using System.Runtime.CompilerServices;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// Converts structs with a kernel that has only rows, because its transposition would be too long to unroll. A few vectors at
/// a time go into rows on the stack, are converted there and come back.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class Tiles
{
    private const int Vectors = 4;

    /// <summary>Does the work of <see cref="IKernel.Structs"/> for at least four fields.</summary>
    [SkipLocalsInit]
    [MethodImpl(Jit.Apart)]
    public static void Structs<TKernel, TLanes, TVector, TAngles>(TKernel kernel, int fields, in Block start)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        var size = Unsafe.SizeOf<TVector>();
        var buffer = stackalloc byte[(fields * Vectors * size) + 64];
        var block = start;
        var rows = start;
        rows.Source = rows.Destination = ((nint)buffer + 63) & -64;
        (rows.Pitch, rows.Step, rows.PrefetchSpan) = (Vectors * size, size, 0);
        while (block.VectorsLeft > 0)
        {
            (rows.Angles, rows.VectorsLeft) = (block.Angles, Math.Min(Vectors, (int)block.VectorsLeft));
            for (var vector = 0; vector < rows.VectorsLeft; vector++)
            {
                ToRows<TLanes, TVector>(block.Source + (vector * block.Step), rows.Source + (vector * size), fields);
            }

            kernel.Rows<TLanes, TVector, TAngles>(rows);
            for (var vector = 0; vector < rows.VectorsLeft; vector++, block.MoveNext())
            {
                ToStructs<TLanes, TVector>(rows.Source + (vector * size), block.Destination, fields);
            }
        }
    }

    /// <summary>Moves square tiles of one chunk a side. The last may overlap the one before it.</summary>
    [MethodImpl(Jit.Apart)]
    private static void ToRows<TLanes, TVector>(nint structs, nint rows, int n)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        nint number = lanes.IsSingle
            ? sizeof(float)
            : sizeof(double), side = Chunks.Bytes / number, pitch = Vectors * Unsafe.SizeOf<TVector>();
        for (nint start = 0; start < n; start += side)
        {
            var field = start < n - side ? start : n - side;
            nint from = structs + (field * number), to = rows + (field * pitch);
            TVector a = lanes.LoadChunks(from, 0, n), b = lanes.LoadChunks(from + (n * number), 0, n);
            if (lanes.IsSingle)
            {
                TVector c = lanes.LoadChunks(from + (2 * n * number), 0, n), d = lanes.LoadChunks(from + (3 * n * number), 0, n);
                Transpose<TLanes, TVector>(a, c, b, d, out a, out b, out c, out d);
                lanes.Store(to + (2 * pitch), c);
                lanes.Store(to + (3 * pitch), d);
            }
            else
            {
                (a, b) = (lanes.Shuffle(a, b, 0b0_0), lanes.Shuffle(a, b, 0b1_1));
            }

            lanes.Store(to, a);
            lanes.Store(to + pitch, b);
        }
    }

    [MethodImpl(Jit.Apart)]
    private static void ToStructs<TLanes, TVector>(nint rows, nint structs, int n)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        nint number = lanes.IsSingle
            ? sizeof(float)
            : sizeof(double), side = Chunks.Bytes / number, pitch = Vectors * Unsafe.SizeOf<TVector>();
        for (nint start = 0; start < n; start += side)
        {
            var field = start < n - side ? start : n - side;
            nint from = rows + (field * pitch), to = structs + (field * number);
            TVector a = lanes.Load(from), b = lanes.Load(from + pitch);
            if (lanes.IsSingle)
            {
                Transpose<TLanes, TVector>(
                    a, b, lanes.Load(from + (2 * pitch)), lanes.Load(from + (3 * pitch)), out a, out var c, out b, out var d);
                lanes.StoreChunks(to + (2 * n * number), 0, n, c);
                lanes.StoreChunks(to + (3 * n * number), 0, n, d);
            }
            else
            {
                (a, b) = (lanes.Shuffle(a, b, 0b0_0), lanes.Shuffle(a, b, 0b1_1));
            }

            lanes.StoreChunks(to, 0, n, a);
            lanes.StoreChunks(to + (n * number), 0, n, b);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Transpose<TLanes, TVector>(
        TVector a, TVector b, TVector c, TVector d, out TVector first, out TVector second, out TVector third, out TVector fourth)
        where TLanes : struct, ILanes<TVector>
    {
        const byte Lows = 0b01_00_01_00, Highs = 0b11_10_11_10, Evens = 0b10_00_10_00, Odds = 0b11_01_11_01;
        TLanes lanes = default;
        TVector abLow = lanes.Shuffle(a, b, Lows), abHigh = lanes.Shuffle(a, b, Highs);
        TVector cdLow = lanes.Shuffle(c, d, Lows), cdHigh = lanes.Shuffle(c, d, Highs);
        first = lanes.Shuffle(abLow, cdLow, Evens);
        second = lanes.Shuffle(abLow, cdLow, Odds);
        third = lanes.Shuffle(abHigh, cdHigh, Evens);
        fourth = lanes.Shuffle(abHigh, cdHigh, Odds);
    }
}
