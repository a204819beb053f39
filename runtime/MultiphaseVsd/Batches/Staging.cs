using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Hardware;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Batches;

/// <summary>
/// Lets a kernel write to a tile on the stack, which then moves to the destination one row at a time. This serves rows that
/// crowd the same cache sets, and batches that are streamed. Structs count as one row.
/// </summary>
internal static unsafe class Staging
{
    /// <summary>The tile of more fields would take too much stack, and their kernels wait for arithmetic anyway.</summary>
    public const int MostStreamedFields = 64;

    private const int CopiedBytes = 12 * 1024;

    /// <summary>So little that memory is still busy with one tile while the next is computed.</summary>
    private const int StreamedBytes = 2 * 1024;

    private const int FewestLines = 4;
    private const int FewestVectors = 4;
    private const int TilesAhead = 2;

    /// <summary>A block's angles are checked in one go before any is used, so they are fetched a whole block ahead.</summary>
    private const int AngleBytesAhead = 4096;

    [SkipLocalsInit]
    [MethodImpl(Jit.Apart)]
    public static void Convert<TKernel, TLanes, TVector, TRowAngles, TChunkAngles>(
        ref TKernel kernel, int fields, bool planar, bool streams, in Block start)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
        where TRowAngles : struct, IAngles
        where TChunkAngles : struct, IAngles
    {
        var rows = planar ? fields : 1;
        var copiesSource = planar && CacheSets.AreCrowded(fields, start.SourcePitch);
        var lines = Math.Max(FewestLines, (streams && !copiesSource ? StreamedBytes : CopiedBytes) / CacheLine.Bytes / rows);
        var vectors = Math.Max(FewestVectors, lines * CacheLine.Bytes / (int)start.Step);

        // Each row follows a spare line. An odd number of lines spreads the rows over all sets.
        var pitch = ((((vectors * (int)start.Step) + (2 * CacheLine.Bytes) - 1) / CacheLine.Bytes) | 1) * CacheLine.Bytes;
        var buffer = stackalloc byte[(rows * pitch) + CacheLine.Bytes];
        for (var rest = start; rest.VectorsLeft > 0; rest.Skip(vectors))
        {
            var tile = rest;
            tile.VectorsLeft = Math.Min(vectors, (int)rest.VectorsLeft);
            tile.Destination = CacheLine.FirstIn(buffer) + CacheLine.Bytes;
            tile.DestinationPitch = pitch;
            var bytes = tile.VectorsLeft * tile.Step;
            if (copiesSource)
            {
                RowCopy.Run<TLanes, TVector>(rest.Source, rest.SourcePitch, tile.Destination, pitch, rows, bytes);
                (tile.Source, tile.SourcePitch) = (tile.Destination, pitch);
            }

            if (planar)
            {
                kernel.Rows<TLanes, TVector, TRowAngles>(tile);
            }
            else
            {
                kernel.Structs<TLanes, TVector, TChunkAngles>(tile);
            }

            if (streams)
            {
                Stream(tile, rest, rows, isFirst: rest.Source == start.Source);
            }
            else
            {
                RowCopy.Run<TLanes, TVector>(tile.Destination, pitch, rest.Destination, rest.DestinationPitch, rows, bytes);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Stream(in Block tile, in Block rest, int rows, bool isFirst)
    {
        var bytes = tile.VectorsLeft * tile.Step;
        var isLast = tile.VectorsLeft == rest.VectorsLeft;
        CacheLine.Fetch(tile.Angles + AngleBytesAhead, tile.VectorsLeft * tile.AnglesStep);
        for (var row = 0; row < rows; row++)
        {
            var wanted = rest.SourceRow(row) + (TilesAhead * bytes);
            Streaming.Write(tile.DestinationRow(row), rest.DestinationRow(row), bytes, isFirst, isLast, wanted);
        }
    }
}
