using System.ComponentModel;
using System.Runtime.CompilerServices;
using MultiphaseVsd.Hardware;
using MultiphaseVsd.Kernels;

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
    /// <summary>A slot is also a row for transposing, so that structs need no second buffer.</summary>
    private const int VectorsPerSlot = Transposer.VectorsPerRow;

    /// <summary>How many vectors a call keeps on the stack.</summary>
    internal int StackVectors => slots * VectorsPerSlot;

    /// <inheritdoc/>
    public void Rows<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles => Run<TLanes, TVector, TAngles>(start, inRows: true);

    /// <inheritdoc/>
    public void Structs<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles => Run<TLanes, TVector, TAngles>(start, inRows: false);

    [SkipLocalsInit]
    [MethodImpl(Jit.Apart)]
    private void Run<TLanes, TVector, TAngles>(in Block start, bool inRows)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        var buffer = stackalloc byte[(StackVectors * Unsafe.SizeOf<TVector>()) + CacheLine.Bytes];
        var memory = CacheLine.FirstIn(buffer);
        var turns = typeof(TAngles) != typeof(NoAngles);
        var next = start;
        while (next.VectorsLeft > 0)
        {
            // With fewer than four vectors left, the others hold whatever was there; their results are not used.
            var group = next;
            group.VectorsLeft = Math.Min(VectorsPerSlot, (int)next.VectorsLeft);
            Read<TLanes, TVector>(group, memory, inRows);
            next.Skip(group.VectorsLeft);
            Fetch(next, inRows ? fields : 1);
            if (turns && !forward)
            {
                Rotate<TLanes, TVector, TAngles>(group, memory);
            }

            Evaluate<TLanes, TVector>(memory);
            if (turns && forward)
            {
                Rotate<TLanes, TVector, TAngles>(group, memory);
            }

            Write<TLanes, TVector>(group, memory, inRows);
        }
    }

    /// <summary>The processor does not foresee so many rows. Asked now, they arrive during the arithmetic.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Fetch(in Block group, int rows)
    {
        for (var row = 0; row < rows; row++)
        {
            CacheLine.Fetch(group.SourceRow(row), VectorsPerSlot * group.Step);
            CacheLine.Fetch(group.DestinationRow(row), VectorsPerSlot * group.Step);
        }
    }

    /// <summary>Fills the first slots. Each row is read in one go, so it does no harm if the rows share cache sets.</summary>
    [MethodImpl(Jit.Apart)]
    private void Read<TLanes, TVector>(in Block group, nint memory, bool inRows)
        where TLanes : struct, ILanes<TVector>
    {
        nint size = Unsafe.SizeOf<TVector>(), step = group.Step, vectors = group.VectorsLeft;
        if (inRows)
        {
            for (var field = 0; field < fields; field++)
            {
                Copy<TLanes, TVector>(group.SourceRow(field), step, memory + (field * VectorsPerSlot * size), size, vectors);
            }

            return;
        }

        for (nint vector = 0; vector < vectors; vector++)
        {
            Transposer.ToRows<TLanes, TVector>(group.Source + (vector * step), memory + (vector * size), fields);
        }
    }

    [MethodImpl(Jit.Apart)]
    private void Write<TLanes, TVector>(in Block group, nint memory, bool inRows)
        where TLanes : struct, ILanes<TVector>
    {
        nint size = Unsafe.SizeOf<TVector>(), step = group.Step, vectors = group.VectorsLeft;
        fixed (ushort* outputs = code)
        {
            if (inRows)
            {
                for (var field = 0; field < fields; field++)
                {
                    var slot = memory + (outputs[field] * VectorsPerSlot * size);
                    Copy<TLanes, TVector>(slot, size, group.DestinationRow(field), step, vectors);
                }

                return;
            }

            for (nint vector = 0; vector < vectors; vector++)
            {
                Transposer.ToStructs<TLanes, TVector, TableOrder>(
                    memory + (vector * size), new(outputs), group.Destination + (vector * step), fields);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Copy<TLanes, TVector>(nint from, nint fromStep, nint to, nint toStep, nint vectors)
        where TLanes : struct, ILanes<TVector>
    {
        for (; vectors > 0; vectors--, from += fromStep, to += toStep)
        {
            default(TLanes).Store(to, default(TLanes).Load(from));
        }
    }

    /// <summary>Turns the components in their slots.</summary>
    [MethodImpl(Jit.Apart)]
    private void Rotate<TLanes, TVector, TAngles>(Block group, nint memory)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        for (var vector = 0; vector < group.VectorsLeft; vector++, group.Angles += group.AnglesStep)
        {
            ref var column = ref Unsafe.Add(ref Unsafe.AsRef<TVector>((void*)memory), vector);
            for (int plane = 0, turning = 0; plane < group.SpeedCount; plane++)
            {
                if (group.Turns(plane))
                {
                    default(TAngles).Load<TLanes, TVector>(ref group, turning++, out var cos, out var sin);
                    ref var x = ref Unsafe.Add(ref column, SlotOfComponent(2 * plane) * VectorsPerSlot);
                    ref var y = ref Unsafe.Add(ref column, SlotOfComponent((2 * plane) + 1) * VectorsPerSlot);
                    PlaneRotation.Apply<TLanes, TVector>(cos, sin, forward, ref x, ref y);
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private int SlotOfComponent(int component) => forward ? code[component] : component;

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
