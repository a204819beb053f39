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
    public void Rows<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles => Run<TLanes, TVector, TAngles>(start, inChunks: false);

    /// <inheritdoc/>
    public void Structs<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles => Run<TLanes, TVector, TAngles>(start, inChunks: true);

    [MethodImpl(Jit.Loop)]
    private void Run<TLanes, TVector, TAngles>(in Block start, bool inChunks)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        var block = start;
        var slotBytes = VectorsPerSlot * Unsafe.SizeOf<TVector>();
        var buffer = stackalloc byte[(slots * slotBytes) + 64];
        var memory = ((nint)buffer + 63) & -64;
        var outputs = code.AsSpan(0, fields);
        Span<ushort> inputs = stackalloc ushort[fields];
        for (var field = 0; field < fields; field++)
        {
            inputs[field] = (ushort)field;
        }

        while (block.VectorsLeft > 0)
        {
            var vectors = (int)Math.Min(VectorsPerSlot, block.VectorsLeft);
            var reading = block;
            for (var vector = 0; vector < vectors; vector++, reading.MoveNext())
            {
                var values = new SlotColumn<TLanes, TVector>(memory + (vector * Unsafe.SizeOf<TVector>()), slotBytes, inputs);
                values.Read(reading, inChunks);
                if (!forward)
                {
                    values.Rotate<TAngles>(reading, toRotating: false);
                }
            }

            Evaluate<TLanes, TVector>(memory);
            for (var vector = 0; vector < vectors; vector++, block.MoveNext())
            {
                var values = new SlotColumn<TLanes, TVector>(memory + (vector * Unsafe.SizeOf<TVector>()), slotBytes, outputs);
                if (forward)
                {
                    values.Rotate<TAngles>(block, toRotating: true);
                }

                values.Write(block, inChunks);
            }
        }
    }

    [MethodImpl(Jit.Loop)]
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
