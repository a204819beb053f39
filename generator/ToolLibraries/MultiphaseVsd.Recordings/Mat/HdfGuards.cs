using System.IO.Compression;
using System.Reflection;
using PureHDF;
using PureHDF.Filters;
using PureHDF.VOL.Native;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>Keeps PureHDF within the file, and within the sizes that the file states.</summary>
internal static class HdfGuards
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    // The library follows links and lists of files by itself, and only these tell that it has.
    private static readonly PropertyInfo Context = typeof(NativeObject).GetProperty("Context", Hidden)!;
    private static readonly PropertyInfo FileList = typeof(NativeDataset).GetProperty("InternalExternalFileList", Hidden)!;

    public static void BoundInflation() => H5Filter.Register(new BoundedInflater());

    public static bool IsElsewhere(IH5Object variable, NativeFile file) =>
        variable is not NativeObject native || !ReferenceEquals(Context.GetValue(native), Context.GetValue(file))
        || (native is NativeDataset dataset
            && (dataset.Layout.Class == H5DataLayoutClass.VirtualStorage || FileList.GetValue(dataset) is not null));

    private sealed class BoundedInflater : IH5Filter
    {
        /// <summary>Other filters may have added a checksum or a header to the chunk.</summary>
        private const int Spare = 1024;

        public ushort FilterId => DeflateFilter.Id;

        public string Name => "deflate";

        public Memory<byte> Filter(FilterInfo info)
        {
            using var inflated = new ZLibStream(new MemoryStream(info.Buffer.ToArray()), CompressionMode.Decompress);
            var chunk = new byte[info.ChunkSize + Spare];
            return inflated.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false) is var length && length < chunk.Length
                ? chunk.AsMemory(0, length)
                : throw new InvalidDataException("a chunk unpacks to more than its size");
        }

        public uint[] GetParameters(uint[] chunkDimensions, uint typeSize, Dictionary<string, object>? options) =>
            throw new NotSupportedException("No HDF5 is written.");
    }
}
