using System.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>
/// MAT files of version 7.3, which are HDF5: a struct is a group, and each array says its class in an attribute.
/// </summary>
internal sealed class Version73 : IDisposable
{
    private const int SuperblockAt = 512;
    private const int MostObjects = 100_000;

    /// <summary>A chunk is unpacked whole. Programs write a megabyte at most.</summary>
    private const long MostChunkBytes = 64 << 20;

    /// <summary>
    /// The chunks that lie side by side across the channels are kept, or each would be unpacked for every sample.
    /// </summary>
    private const long MostCachedBytes = 128 << 20;

    private static readonly string[] NumberClasses =
        ["double", "single", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64"];

    private readonly NativeFile file;
    private readonly Contents contents;
    private readonly Unpacking unpacking;
    private int objects;

    static Version73() => HdfGuards.BoundInflation();

    public Version73(Stream stream, Contents contents, Unpacking unpacking)
    {
        (this.contents, this.unpacking) = (contents, unpacking);
        RequireWhole(stream);
        stream.Position = 0;
        file = Guarded(() => H5File.Open(stream, leaveOpen: true));
        Guarded(() =>
        {
            // The groups #refs# and #subsystem# hold the inside of other variables.
            foreach (var variable in file.Children().Where(child => !child.Name.StartsWith('#')))
            {
                Visit(variable, variable.Name, depth: 0);
            }

            return true;
        });
    }

    public void Dispose() => file.Dispose();

    /// <summary>The library meets a damaged file with all kinds of exception.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw ByteRange.Damaged($"its HDF5 cannot be read ({error.GetBaseException().Message.TrimEnd('.')})");
        }
    }

    /// <summary>The superblock says where the file ends, at a place that depends on its version.</summary>
    private static void RequireWhole(Stream stream)
    {
        var superblock = new ByteRange(stream, 0, stream.Length, isBigEndian: false);
        superblock.Take(SuperblockAt + 8);
        var version = superblock.TakeWord() & 0xFF;
        superblock.Take(version switch { 0 => 28, 1 => 32, _ => 16 });
        new ByteRange(stream, 0, stream.Length, isBigEndian: false)
            .Take(superblock.TakeWord() + (4294967296d * superblock.TakeWord()));
    }

    /// <summary>The library would make its own array by reflection, which a native build must be told of for each type.</summary>
    private static T[] Read<T>(NativeDataset dataset, int count, Selection? part = null, H5DatasetAccess access = default)
    {
        var values = new T[count];
        dataset.Read(access, values.AsSpan(), part, memoryDims: [(ulong)count]);
        return values;
    }

    private static string? ClassOf(IH5Object variable) =>
        variable.AttributeExists("MATLAB_class") ? variable.Attribute("MATLAB_class").Read<string>() : null;

    private static bool IsStructArrayField(IH5Object field) =>
        field is IH5Dataset { Type.Class: H5DataTypeClass.Reference } && ClassOf(field) is null;

    private void Visit(IH5Object variable, string name, int depth)
    {
        Contents.RequireShallow(depth);
        if (++objects > MostObjects)
        {
            throw new InputException($"the MAT file has over {MostObjects:N0} fields. Save only the channels that you need.");
        }

        if (HdfGuards.IsElsewhere(variable, file))
        {
            throw new InputException(
                $"the MAT file keeps {Prose.Quote(name)} in another file, which is not read. Load it, and save it anew.");
        }

        var kind = ClassOf(variable);
        if (variable.AttributeExists("MATLAB_object_decode"))
        {
            contents.Objects.Add(name);
        }
        else if (variable is IH5Group group && kind is null or "struct")
        {
            VisitFields(group, name, depth);
        }
        else if (variable is NativeDataset { Type.Class: H5DataTypeClass.FloatingPoint or H5DataTypeClass.FixedPoint } dataset
            && NumberClasses.Contains(kind ?? "double") && !dataset.AttributeExists("MATLAB_empty"))
        {
            AddNumbers(dataset, name);
        }
    }

    /// <summary>In an array of structs, each field is an array of references.</summary>
    private void VisitFields(IH5Group group, string name, int depth)
    {
        foreach (var field in group.Children())
        {
            if (HdfGuards.IsElsewhere(field, file) || !IsStructArrayField(field))
            {
                Visit(field, $"{name}.{field.Name}", depth + 1);
                continue;
            }

            var references = (NativeDataset)field;
            var count = references.Space.Dimensions.Aggregate(1d, (product, size) => product * size);
            unpacking.Claim(1000 * count);
            var elements = Read<NativeObjectReference1>(references, (int)count);
            foreach (var (index, element) in elements.Index())
            {
                Visit(file.Get(element), Contents.Field(name, index, elements.Length, field.Name), depth + 1);
            }
        }
    }

    private void AddNumbers(NativeDataset dataset, string name)
    {
        // HDF5 lists the sizes the other way round.
        var sizes = dataset.Space.Dimensions.Reverse().Select(size => (long)size).ToList();
        if (!MatArray.IsSignal(sizes))
        {
            return;
        }

        unpacking.Claim(sizes.Aggregate((double)dataset.Type.Size, (product, size) => product * size));
        var chunk = dataset.Layout.Class == H5DataLayoutClass.Chunked ? dataset.Layout.Chunks : [];
        if (chunk.Aggregate((double)dataset.Type.Size, (product, size) => product * size) > MostChunkBytes)
        {
            throw new InputException($"the MAT file packs {name} in chunks of over {MostChunkBytes >> 20} MB. Save it with -v7.");
        }

        contents.Add(new DatasetArray(name, sizes, dataset));
    }

    private sealed class DatasetArray(string name, List<long> sizes, NativeDataset dataset) : MatArray(name, sizes)
    {
        private readonly ulong[] dimensions = dataset.Space.Dimensions;

        private H5DatasetAccess? access;

        protected override void ReadRange(long first, Span<double> values)
        {
            var (fast, slow) = (Array.FindLastIndex(dimensions, size => size > 1), Array.FindIndex(dimensions, size => size > 1));
            ulong[] starts = new ulong[dimensions.Length], counts = [.. dimensions.Select(_ => 1UL)];
            (starts[slow], counts[slow]) =
                ((ulong)first / dimensions[fast], Math.Max(1, (ulong)values.Length / dimensions[fast]));
            (starts[fast], counts[fast]) = ((ulong)first % dimensions[fast], Math.Min((ulong)values.Length, dimensions[fast]));
            var part = new HyperslabSelection(dimensions.Length, starts, counts);
            var isSigned = dataset.Type.Class == H5DataTypeClass.FixedPoint && dataset.Type.FixedPoint.IsSigned;
            Reading read = (dataset.Type.Class, dataset.Type.Size) switch
            {
                (H5DataTypeClass.FloatingPoint, 4) => Read<float>,
                (H5DataTypeClass.FloatingPoint, 8) => Read<double>,
                (H5DataTypeClass.FixedPoint, 1) => isSigned ? Read<sbyte> : Read<byte>,
                (H5DataTypeClass.FixedPoint, 2) => isSigned ? Read<short> : Read<ushort>,
                (H5DataTypeClass.FixedPoint, 4) => isSigned ? Read<int> : Read<uint>,
                (H5DataTypeClass.FixedPoint, 8) => isSigned ? Read<long> : Read<ulong>,
                _ => throw ByteRange.Damaged("a variable has no known type"),
            };
            read(part, values);
        }

        private void Read<T>(HyperslabSelection part, Span<double> values)
            where T : unmanaged, INumber<T>
        {
            var count = values.Length;
            access ??= new(ChunkCache: NewCache());
            StoredArray.Widen<T>(Guarded(() => Version73.Read<T>(dataset, count, part, access.Value)), values);
        }

        private SimpleReadingChunkCache NewCache()
        {
            var chunk = dataset.Layout.Class == H5DataLayoutClass.Chunked ? dataset.Layout.Chunks : [];
            var across = dimensions.Zip(chunk).Where(axis => Channels > 1 && axis.First == (ulong)Channels)
                .Select(axis => (int)((axis.First + axis.Second - 1) / axis.Second)).Append(1).Max();
            var bytes = across * chunk.Aggregate((double)dataset.Type.Size, (product, size) => product * size);
            return RunsDown || bytes <= MostCachedBytes
                ? new(chunkSlotCount: 2 * across, byteCount: MostCachedBytes)
                : throw new InputException(
                    $"the MAT file packs a sample of {Name} in chunks of over {MostCachedBytes >> 20} MB. Save it with -v7.");
        }

        private delegate void Reading(HyperslabSelection part, Span<double> values);
    }
}
