using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Kernels;

/// <summary>
/// Moves one vector of structs to and from rows on the stack, in square tiles of one chunk a side. The last tile may overlap the
/// one before it, so a struct needs at least four fields.
/// </summary>
internal static class Transposer
{
    public const int VectorsPerRow = 4;

    [MethodImpl(Jit.Apart)]
    public static void ToRows<TLanes, TVector>(nint structs, nint rows, int n)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var (number, side, pitch) = Sizes<TLanes, TVector>();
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
    public static void ToStructs<TLanes, TVector, TOrder>(nint rows, TOrder order, nint structs, int n)
        where TLanes : struct, ILanes<TVector>
        where TOrder : struct, IRowOrder
    {
        TLanes lanes = default;
        var (number, side, pitch) = Sizes<TLanes, TVector>();
        for (nint start = 0; start < n; start += side)
        {
            var field = start < n - side ? start : n - side;
            var to = structs + (field * number);
            var a = lanes.Load(rows + (order.RowOf(field) * pitch));
            var b = lanes.Load(rows + (order.RowOf(field + 1) * pitch));
            if (lanes.IsSingle)
            {
                var c = lanes.Load(rows + (order.RowOf(field + 2) * pitch));
                var d = lanes.Load(rows + (order.RowOf(field + 3) * pitch));
                Transpose<TLanes, TVector>(a, b, c, d, out a, out c, out b, out d);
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

    /// <summary>The bytes of a number, the numbers in a chunk, and the bytes of a row. The JIT makes constants of them.</summary>
    [MethodImpl(Jit.Inline)]
    private static (nint Number, nint Side, nint Pitch) Sizes<TLanes, TVector>()
        where TLanes : struct, ILanes<TVector>
    {
        nint number = default(TLanes).IsSingle ? sizeof(float) : sizeof(double);
        return (number, Chunks.Bytes / number, VectorsPerRow * Unsafe.SizeOf<TVector>());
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
