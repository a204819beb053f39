using System.ComponentModel;
using System.Runtime.CompilerServices;
using MultiphaseVsd.Batches;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// Runs a factored program from tables, for windings so large that the JIT would not optimise it unrolled. Values live in
/// slots on the stack, each of four vectors, which share the cost of reading the tables.
/// </summary>
/// <param name="fields">The number of inputs and of outputs. The inputs are in the first slots.</param>
/// <param name="slots">The number of slots.</param>
/// <param name="code">
/// The slot of each output. Then, for each sum in turn, its slot, its number of terms and the slot of each term.
/// </param>
/// <param name="coefficients">The coefficient of each term in turn.</param>
/// <param name="forward">Whether the outputs are the components, which a frame turns, and not the inputs.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[CLSCompliant(false)]
public readonly unsafe struct TableKernel(int fields, int slots, ushort[] code, double[] coefficients, bool forward) : IKernel
{
    private const int VectorsPerSlot = 4;

    /// <inheritdoc/>
    [SkipLocalsInit]
    [MethodImpl(Jit.Apart)]
    public void Rows<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        // With fewer than four vectors left, the others hold whatever was there; their results are not used.
        TLanes lanes = default;
        nint size = Unsafe.SizeOf<TVector>(), slotBytes = VectorsPerSlot * size;
        var buffer = stackalloc byte[(slots * (int)slotBytes) + 64];
        var memory = ((nint)buffer + 63) & -64;
        var outputs = code.AsSpan(0, fields);
        var block = start;
        while (block.VectorsLeft > 0)
        {
            var used = Math.Min(VectorsPerSlot, (int)block.VectorsLeft) * size;
            var reading = block;
            for (var column = memory; column < memory + used; column += size, reading.MoveNext())
            {
                for (nint from = reading.Source, to =
                    column, end = to + (fields * slotBytes); to < end; from += reading.Pitch, to += slotBytes)
                {
                    lanes.Store(to, lanes.Load(from));
                }

                if (typeof(TAngles) != typeof(NoAngles) && !forward)
                {
                    Rotate<TLanes, TVector, TAngles>(reading, column);
                }
            }

            Evaluate<TLanes, TVector>(memory);
            block.PrefetchSpan = 0;
            for (var column = memory; column < memory + used; column += size, block.MoveNext())
            {
                if (typeof(TAngles) != typeof(NoAngles) && forward)
                {
                    Rotate<TLanes, TVector, TAngles>(block, column);
                }

                var to = block.Destination;
                foreach (var slot in outputs)
                {
                    lanes.Store(to, lanes.Load(column + (slot * slotBytes)));
                    to += block.Pitch;
                }
            }

            block.PrefetchSpan = start.PrefetchSpan;
        }
    }

    /// <inheritdoc/>
    public void Structs<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles => Tiles.Structs<TableKernel, TLanes, TVector, TAngles>(this, fields, start);

    /// <summary>Turns the components of one vector of samples in their slots.</summary>
    [MethodImpl(Jit.Apart)]
    private void Rotate<TLanes, TVector, TAngles>(Block block, nint column)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        for (int plane = 0, turning = 0; plane < block.SpeedCount; plane++)
        {
            if (block.Turns(plane))
            {
                var (x, y) = forward ? (code[2 * plane], code[(2 * plane) + 1]) : (2 * plane, (2 * plane) + 1);
                ref var first = ref Unsafe.AsRef<TVector>((void*)column);
                default(TAngles).Load<TLanes, TVector>(ref block, turning++, out var cos, out var sin);
                PlaneRotation.Apply<TLanes, TVector>(
                    cos,
                    sin,
                    forward,
                    ref Unsafe.Add(ref first, x * VectorsPerSlot),
                    ref Unsafe.Add(ref first, y * VectorsPerSlot));
            }
        }
    }

    [MethodImpl(Jit.Apart)]
    private void Evaluate<TLanes, TVector>(nint memory)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        nint size = Unsafe.SizeOf<TVector>();
        fixed (ushort* first = code)
        fixed (double* firstCoefficient = coefficients)
        {
            var coefficient = firstCoefficient;
            for (ushort* next = first + fields, end = first + code.Length; next < end;)
            {
                var target = memory + (next[0] * VectorsPerSlot * size);
                var last = next + 2 + next[1];
                TVector sum0 = lanes.Constant(0), sum1 = sum0, sum2 = sum0, sum3 = sum0;
                for (next += 2; next < last; next++)
                {
                    var term = memory + (*next * VectorsPerSlot * size);
                    var factor = lanes.Constant(*coefficient++);
                    sum0 = lanes.MultiplyAdd(factor, lanes.Load(term), sum0);
                    sum1 = lanes.MultiplyAdd(factor, lanes.Load(term + size), sum1);
                    sum2 = lanes.MultiplyAdd(factor, lanes.Load(term + (2 * size)), sum2);
                    sum3 = lanes.MultiplyAdd(factor, lanes.Load(term + (3 * size)), sum3);
                }

                lanes.Store(target, sum0);
                lanes.Store(target + size, sum1);
                lanes.Store(target + (2 * size), sum2);
                lanes.Store(target + (3 * size), sum3);
            }
        }
    }
}
