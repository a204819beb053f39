using System.ComponentModel;
using System.Runtime.CompilerServices;
using MultiphaseVsd.Batches;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.CompilerServices;

/// <summary>The Park rotation alone, between <c>AlphaBeta</c> and <c>Dq</c>. It is the same for every winding.</summary>
/// <param name="fields">The number of components.</param>
/// <param name="toRotating">Whether the destination is <c>Dq</c>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct RotationKernel(int fields, bool toRotating) : IKernel
{
    /// <inheritdoc/>
    [MethodImpl(Jit.Loop)]
    public void Rows<TLanes, TVector>(Block block)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var turning = 0;
        for (var field = 0; field < fields; field++)
        {
            var row = block;
            if (block.Frame.Turns(field / 2))
            {
                do
                {
                    var x = lanes.Load(ref row.SourceRow(field));
                    var y = lanes.Load(ref row.SourceRow(field + 1));
                    PlaneRotation.Apply<TLanes, TVector>(ref row.Cos(turning), ref row.Sin(turning), toRotating, ref x, ref y);
                    lanes.Store(ref row.DestinationRow(field), x);
                    lanes.Store(ref row.DestinationRow(field + 1), y);
                }
                while (row.MoveNext());
                turning++;
                field++;
            }
            else if (block.SourceAddress != block.DestinationAddress)
            {
                do
                {
                    lanes.Store(ref row.DestinationRow(field), lanes.Load(ref row.SourceRow(field)));
                }
                while (row.MoveNext());
            }
        }
    }

    /// <inheritdoc/>
    public void Structs<TLanes, TVector>(Block block)
        where TLanes : struct, ILanes<TVector>
    {
        // Most fields pass through, so a copy and a few scalar steps beat transposing them all.
        var bytes = block.VectorsLeft * block.Step;
        if (block.SourceAddress != block.DestinationAddress)
        {
            Buffer.MemoryCopy(block.SourceAddress, block.DestinationAddress, bytes, bytes);
        }

        for (int plane = 0, turning = 0; turning < block.Frame.TurningPlanes; plane++)
        {
            if (!block.Frame.Turns(plane))
            {
                continue;
            }

            if (default(TLanes).IsSingle)
            {
                RotateInPlace<SingleScalar, float>(block, plane, turning++);
            }
            else
            {
                RotateInPlace<DoubleScalar, double>(block, plane, turning++);
            }
        }
    }

    [MethodImpl(Jit.Loop)]
    private void RotateInPlace<TScalar, T>(Block block, int plane, int turning)
        where TScalar : struct, ILanes<T>
        where T : unmanaged
    {
        var lanes = (int)block.VectorBytes / sizeof(T);
        var (step, forward) = (fields, toRotating);
        var pair = (T*)block.DestinationAddress + (2 * plane);
        do
        {
            for (var sample = 0; sample < lanes; sample++, pair += step)
            {
                var offset = Chunks.SampleInLane(sample, default(TScalar).IsSingle) * sizeof(T);
                PlaneRotation.Apply<TScalar, T>(
                    ref Unsafe.Add(ref block.Cos(turning), offset), ref Unsafe.Add(ref block.Sin(turning), offset), forward, ref pair[0], ref pair[1]);
            }
        }
        while (block.MoveNext());
    }
}
