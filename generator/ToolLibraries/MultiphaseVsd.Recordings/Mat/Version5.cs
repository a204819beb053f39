using System.IO.Compression;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>MAT files of versions 5 to 7: elements that each have a type and a size, and may hold others.</summary>
/// <param name="contents">Receives what is found.</param>
/// <param name="unpacking">The limit for what is compressed.</param>
/// <param name="unpacked">Receives what is compressed, and must stay open while the arrays are read.</param>
internal sealed class Version5(Contents contents, Unpacking unpacking, Lazy<Stream> unpacked)
{
    private const uint MatrixElement = 14;
    private const uint CompressedElement = 15;
    private const int TagBytes = 8;
    private const uint ComplexOrLogical = 0x0A00;
    private const int MostDimensions = 64;

    private enum ArrayClass
    {
        Struct = 2,
        Object = 3,
        Double = 6,
        UInt64 = 15,
        Opaque = 17,
    }

    public void Read(ByteRange file)
    {
        while (file.Length > 0)
        {
            var (type, bytes) = TakeElement(file);
            (type, bytes) = type == CompressedElement ? TakeElement(Unpack(bytes)) : (type, bytes);
            ReadArray(Matrix((type, bytes)), name: null, depth: 0);
        }
    }

    private static (uint Type, ByteRange Bytes) TakeElement(ByteRange range)
    {
        // Up to four bytes share their tag's eight.
        var type = range.TakeWord();
        if (type >> 16 != 0)
        {
            return (type & 0xFFFF, range.Take(sizeof(uint)).Take(type >> 16));
        }

        var bytes = range.Take(range.TakeWord());
        range.Take(type == CompressedElement ? 0 : Math.Min(range.Length, -bytes.Length & (TagBytes - 1)));
        return (type, bytes);
    }

    private static ByteRange Matrix((uint Type, ByteRange Bytes) element) =>
        element.Type == MatrixElement ? element.Bytes : throw ByteRange.Damaged("something else stands where a variable should");

    private static List<long> Sizes(ByteRange bytes) => bytes.Length <= MostDimensions * sizeof(uint)
        ? [.. Enumerable.Range(0, (int)bytes.Length / sizeof(uint)).Select(_ => (long)bytes.TakeWord())]
        : throw ByteRange.Damaged("a variable has far too many dimensions");

    private ByteRange Unpack(ByteRange packed)
    {
        var (target, buffer) = (unpacked.Value, new byte[1 << 16]);
        var start = target.Seek(0, SeekOrigin.End);
        try
        {
            using var source = new ZLibStream(packed.Open(0), CompressionMode.Decompress, leaveOpen: true);
            source.ReadExactly(buffer, 0, TagBytes);
            long left = new ByteRange(new MemoryStream(buffer), sizeof(uint), TagBytes, packed.IsBigEndian).TakeWord();
            unpacking.Claim(left);
            target.Write(buffer, 0, TagBytes);

            // Reading on to the end tests the checksum. Padding may follow what the tag has claimed.
            for (int count; (count = source.Read(buffer)) > 0; target.Write(buffer, 0, count))
            {
                left = left - count > -TagBytes ? left - count : throw ByteRange.Damaged("a variable holds more than it claims");
            }
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException
            || error.GetType().Name == "ZLibException")
        {
            throw ByteRange.Damaged("a variable cannot be unpacked");
        }

        return new(target, start, target.Position, packed.IsBigEndian);
    }

    /// <summary>A field has its <paramref name="name"/> from its struct, and may be no more than a tag.</summary>
    private void ReadArray(ByteRange array, string? name, int depth)
    {
        Contents.RequireShallow(depth);
        if (array.Length == 0)
        {
            return;
        }

        var flags = TakeElement(array).Bytes.TakeWord();
        var kind = (ArrayClass)(flags & 0xFF);
        var sizes = kind == ArrayClass.Opaque ? [] : Sizes(TakeElement(array).Bytes);
        var ownName = TakeElement(array).Bytes.ToName();
        name ??= ownName;
        if (kind is ArrayClass.Object or ArrayClass.Opaque)
        {
            contents.Objects.Add(name);
        }
        else if (kind == ArrayClass.Struct)
        {
            ReadFields(array, name, sizes.Aggregate(1d, (product, size) => product * size), depth);
        }
        else if (kind is >= ArrayClass.Double and <= ArrayClass.UInt64 && (flags & ComplexOrLogical) == 0 && name != "")
        {
            // The array with no name holds the inside of the objects.
            ReadNumbers(array, name, sizes);
        }
    }

    private void ReadFields(ByteRange array, string name, double elements, int depth)
    {
        var (nameBytes, names) = (TakeElement(array).Bytes.TakeWord(), TakeElement(array).Bytes);
        List<string> fields = [];
        while (names.Length > 0 && nameBytes > 0 && fields.Count * (long)TagBytes <= array.Length)
        {
            fields.Add(names.Take(nameBytes).ToName());
        }

        for (long element = 0; element < elements && fields.Count > 0; element++)
        {
            foreach (var field in fields)
            {
                ReadArray(Matrix(TakeElement(array)), Contents.Field(name, element, elements, field), depth + 1);
            }
        }
    }

    /// <summary>Matlab stores doubles that are small whole numbers in a smaller type.</summary>
    private void ReadNumbers(ByteRange array, string name, List<long> sizes)
    {
        if (!MatArray.IsSignal(sizes))
        {
            return;
        }

        var (type, bytes) = TakeElement(array);
        var wanted = sizes.Aggregate((double)StoredArray.SizeOf((NumberType)type), (product, size) => product * size);
        contents.Add(wanted == bytes.Length && wanted > 0
            ? new StoredArray(name, sizes, (NumberType)type, bytes)
            : throw ByteRange.Damaged("a variable claims another size than it has"));
    }
}
