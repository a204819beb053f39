using System.ComponentModel;
using System.Runtime.CompilerServices;
using MultiphaseVsd.Hardware;
using MultiphaseVsd.Kernels;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// Converts structs with a kernel that has only rows, because its transposition would be too long to unroll. A few vectors at
/// a time go into rows on the stack, are converted there and come back.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class Tiles
{
    private const int Vectors = Transposer.VectorsPerRow;

    /// <summary>Does the work of <see cref="IKernel.Structs"/> for at least four fields.</summary>
    [SkipLocalsInit]
    [MethodImpl(Jit.Apart)]
    public static void Structs<TKernel, TLanes, TVector, TAngles>(TKernel kernel, int fields, in Block start)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        var size = Unsafe.SizeOf<TVector>();
        var buffer = stackalloc byte[(fields * Vectors * size) + CacheLine.Bytes];
        var block = start;
        var rows = start;
        rows.Source = rows.Destination = CacheLine.FirstIn(buffer);
        rows.SourcePitch = rows.DestinationPitch = Vectors * size;
        rows.Step = size;
        while (block.VectorsLeft > 0)
        {
            (rows.Angles, rows.VectorsLeft) = (block.Angles, Math.Min(Vectors, (int)block.VectorsLeft));
            for (var vector = 0; vector < rows.VectorsLeft; vector++)
            {
                Transposer.ToRows<TLanes, TVector>(block.Source + (vector * block.Step), rows.Source + (vector * size), fields);
            }

            kernel.Rows<TLanes, TVector, TAngles>(rows);
            for (var vector = 0; vector < rows.VectorsLeft; vector++, block.MoveNext())
            {
                Transposer.ToStructs<TLanes, TVector, FieldOrder>(
                    rows.Source + (vector * size), default, block.Destination, fields);
            }
        }
    }
}
