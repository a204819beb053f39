using System.ComponentModel;
using System.Runtime.CompilerServices;
using MultiphaseVsd.Kernels;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.CompilerServices;

/// <summary>The Park rotation alone, between <c>AlphaBeta</c> and <c>Dq</c>. It is the same for every winding.</summary>
/// <param name="fields">The number of components.</param>
/// <param name="toRotating">Whether the destination is <c>Dq</c>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct RotationKernel(int fields, bool toRotating) : IKernel
{
    /// <summary>The same rotation of the first fields alone.</summary>
    internal RotationKernel OfFirst(int count) => new(count, toRotating);

    /// <inheritdoc/>
    public void Rows<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        for (int field = 0, turning = 0; field < fields; field++)
        {
            if (start.Turns(field / 2))
            {
                // A plane takes two rows.
                RotateRows<TLanes, TVector, TAngles>(start, field, turning++);
                field++;
            }
            else if (start.Source != start.Destination)
            {
                CopyRow<TLanes, TVector>(start, field);
            }
        }
    }

    /// <inheritdoc/>
    public void Structs<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        // Most fields pass through, so a copy and a visit to each turning pair beat transposing them all.
        if (start.Source != start.Destination)
        {
            RowCopy.Run<TLanes, TVector>(start.Source, 0, start.Destination, 0, 1, start.VectorsLeft * start.Step);
        }

        for (int plane = 0, turning = 0; plane < start.SpeedCount; plane++)
        {
            if (start.Turns(plane))
            {
                RotatePairs<TLanes, TVector, TAngles>(start, plane, turning++);
            }
        }
    }

    [MethodImpl(Jit.Apart)]
    private static void CopyRow<TLanes, TVector>(in Block start, int field)
        where TLanes : struct, ILanes<TVector>
    {
        var block = start;
        do
        {
            default(TLanes).Store(block.DestinationRow(field), default(TLanes).Load(block.SourceRow(field)));
        }
        while (block.MoveNext());
    }

    [MethodImpl(Jit.Apart)]
    private void RotateRows<TLanes, TVector, TAngles>(in Block start, int field, int turning)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        TLanes lanes = default;
        var block = start;
        do
        {
            default(TAngles).Load<TLanes, TVector>(ref block, turning, out var cos, out var sin);
            TVector x = lanes.Load(block.SourceRow(field)), y = lanes.Load(block.SourceRow(field + 1));
            PlaneRotation.Apply<TLanes, TVector>(cos, sin, toRotating, ref x, ref y);
            lanes.Store(block.DestinationRow(field), x);
            lanes.Store(block.DestinationRow(field + 1), y);
        }
        while (block.MoveNext());
    }

    [MethodImpl(Jit.Apart)]
    private void RotatePairs<TLanes, TVector, TAngles>(in Block start, int plane, int turning)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        var block = start;
        var (n, forward) = (fields, toRotating);
        var offset = 2 * plane * start.SourcePitch;
        do
        {
            default(TAngles).Load<TLanes, TVector>(ref block, turning, out var cos, out var sin);
            Pairs.Load<TLanes, TVector>(block.Source + offset, n, out var x, out var y);
            PlaneRotation.Apply<TLanes, TVector>(cos, sin, forward, ref x, ref y);
            Pairs.Store<TLanes, TVector>(block.Destination + offset, n, x, y);
        }
        while (block.MoveNext());
    }
}
