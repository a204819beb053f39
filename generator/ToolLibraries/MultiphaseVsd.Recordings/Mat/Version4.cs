using System.Buffers.Binary;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>A matrix of numbers or of text, as it lies in the file.</summary>
internal sealed record Matrix4(long[] Sizes, NumberType Type, ByteRange Bytes);

/// <summary>The oldest MAT files, which many instruments still write: matrices, each after five words and its name.</summary>
internal static class Version4
{
    private const int LongestName = 256;

    private static readonly NumberType[] Types =
        [NumberType.Double, NumberType.Single, NumberType.Int32, NumberType.Int16, NumberType.UInt16, NumberType.UInt8];

    /// <summary>The file has no mark, so its first header must make sense. Null if it does so in neither byte order.</summary>
    public static bool? IsBigEndian(ReadOnlySpan<byte> start) =>
        HasHeader(start, bigEndian: false) ? false : HasHeader(start, bigEndian: true) ? true : null;

    public static void Read(ByteRange file, Contents contents)
    {
        Dictionary<string, Matrix4> matrices = [];
        while (file.Length > 0)
        {
            var (code, rows, columns, imaginary) = (file.TakeWord(), file.TakeWord(), file.TakeWord(), file.TakeWord());
            var name = file.Take(file.TakeWord()).ToName();
            if (!IsCode(code, file.IsBigEndian) || imaginary > 1)
            {
                throw ByteRange.Damaged("a variable has no known type");
            }

            var type = Types[code / 10 % 10];
            var bytes = file.Take((double)rows * columns * StoredArray.SizeOf(type) * (1 + imaginary));
            if (ModelicaResult.Parts.Contains(name))
            {
                matrices[name] = new([rows, columns], type, bytes);
            }

            if (code % 10 == 0 && imaginary == 0 && MatArray.IsSignal([rows, columns]))
            {
                contents.Add(new StoredArray(name, [rows, columns], type, bytes));
            }
        }

        contents.Arrays.AddRange(ModelicaResult.Variables(matrices));
    }

    /// <summary>Its decimal digits are the byte order, a zero, the type of number, and 0 unless it is text or sparse.</summary>
    private static bool IsCode(uint code, bool bigEndian) =>
        code / 100 == (bigEndian ? 10 : 0) && code / 10 % 10 < Types.Length && code % 10 <= 2;

    private static bool HasHeader(ReadOnlySpan<byte> start, bool bigEndian)
    {
        const int NameAt = 5 * sizeof(uint);
        uint Word(ReadOnlySpan<byte> bytes) =>
            bigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);
        return start.Length > NameAt && IsCode(Word(start), bigEndian) && Word(start[12..]) <= 1
            && Word(start[16..]) is > 1 and <= LongestName && char.IsAsciiLetter((char)start[NameAt]);
    }
}
