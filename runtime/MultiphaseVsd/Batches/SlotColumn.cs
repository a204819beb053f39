using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Batches;

/// <summary>One vector of samples in the slots of a <see cref="TableKernel"/>, and its way in and out of them.</summary>
internal readonly unsafe ref struct SlotColumn<TLanes, TVector>(nint memory, int slotBytes, ReadOnlySpan<ushort> slots)
    where TLanes : struct, ILanes<TVector>
{
    private readonly ReadOnlySpan<ushort> slots = slots;

    private static int FieldBytes => default(TLanes).IsSingle ? sizeof(float) : sizeof(double);

    private ref TVector this[int field]
    {
        [MethodImpl(Jit.Inline)]
        get => ref Unsafe.As<byte, TVector>(ref *(byte*)(memory + (slots[field] * slotBytes)));
    }

    [MethodImpl(Jit.Loop)]
    public void Read(in Block block, bool inChunks)
    {
        TLanes lanes = default;
        var n = slots.Length;
        if (lanes.Count == 1 || !inChunks)
        {
            for (var field = 0; field < n; field++)
            {
                this[field] = lanes.Load(block.SourceRow(field));
            }

            return;
        }

        // Square tiles of one chunk a side; the last may overlap the one before it.
        for (int side = Chunks.Bytes / FieldBytes, start = 0; start < n; start += side)
        {
            var field = Math.Min(start, n - side);
            var first = block.Source + (field * FieldBytes);
            var a = lanes.LoadChunks(first, 0, n);
            var b = lanes.LoadChunks(first + (n * FieldBytes), 0, n);
            if (lanes.IsSingle)
            {
                var c = lanes.LoadChunks(first + (2 * n * FieldBytes), 0, n);
                var d = lanes.LoadChunks(first + (3 * n * FieldBytes), 0, n);
                Transpose(a, c, b, d, out this[field], out this[field + 1], out this[field + 2], out this[field + 3]);
            }
            else
            {
                Transpose(a, b, out this[field], out this[field + 1]);
            }
        }
    }

    [MethodImpl(Jit.Loop)]
    public void Write(in Block block, bool inChunks)
    {
        TLanes lanes = default;
        var n = slots.Length;
        if (lanes.Count == 1 || !inChunks)
        {
            for (var field = 0; field < n; field++)
            {
                lanes.Store(block.DestinationRow(field), this[field]);
            }

            return;
        }

        for (int side = Chunks.Bytes / FieldBytes, start = 0; start < n; start += side)
        {
            var field = Math.Min(start, n - side);
            var first = block.Destination + (field * FieldBytes);
            TVector a, b;
            if (lanes.IsSingle)
            {
                Transpose(this[field], this[field + 1], this[field + 2], this[field + 3], out a, out var c, out b, out var d);
                lanes.StoreChunks(first + (2 * n * FieldBytes), 0, n, c);
                lanes.StoreChunks(first + (3 * n * FieldBytes), 0, n, d);
            }
            else
            {
                Transpose(this[field], this[field + 1], out a, out b);
            }

            lanes.StoreChunks(first, 0, n, a);
            lanes.StoreChunks(first + (n * FieldBytes), 0, n, b);
        }
    }

    [MethodImpl(Jit.Loop)]
    public void Rotate<TAngles>(Block block, bool toRotating)
        where TAngles : struct, IAngles
    {
        for (int plane = 0, turning = 0; plane < block.SpeedCount; plane++)
        {
            if (block.Turns(plane))
            {
                default(TAngles).Load<TLanes, TVector>(ref block, turning++, out var cos, out var sin);
                PlaneRotation.Apply<TLanes, TVector>(cos, sin, toRotating, ref this[2 * plane], ref this[(2 * plane) + 1]);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Transpose(TVector a, TVector b, out TVector first, out TVector second)
    {
        first = default(TLanes).Shuffle(a, b, 0b00);
        second = default(TLanes).Shuffle(a, b, 0b11);
    }

    [MethodImpl(Jit.Inline)]
    private static void Transpose(
        TVector a, TVector b, TVector c, TVector d, out TVector first, out TVector second, out TVector third, out TVector fourth)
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
