using System.Numerics;
using System.Runtime.InteropServices;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>The kinds of number in a MAT file, by their codes in version 5.</summary>
internal enum NumberType
{
    Int8 = 1,
    UInt8 = 2,
    Int16 = 3,
    UInt16 = 4,
    Int32 = 5,
    UInt32 = 6,
    Single = 7,
    Double = 9,
    Int64 = 12,
    UInt64 = 13,
}

/// <summary>An array whose numbers lie one after the other in a stream.</summary>
internal sealed class StoredArray(
    string name, IReadOnlyList<long> sizes, NumberType type, ByteRange bytes, int? sampleAxis = null)
    : MatArray(name, sizes, sampleAxis)
{
    private byte[] buffer = [];

    /// <summary>0 for a code that is no number's.</summary>
    public static int SizeOf(NumberType type) => type switch
    {
        NumberType.Int8 or NumberType.UInt8 => 1,
        NumberType.Int16 or NumberType.UInt16 => 2,
        NumberType.Int32 or NumberType.UInt32 or NumberType.Single => 4,
        NumberType.Double or NumberType.Int64 or NumberType.UInt64 => 8,
        _ => 0,
    };

    public static void Widen<T>(ReadOnlySpan<T> numbers, Span<double> values)
        where T : INumber<T>
    {
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = double.CreateTruncating(numbers[index]);
        }
    }

    protected override void ReadRange(long first, Span<double> values)
    {
        var size = SizeOf(type);
        Array.Resize(ref buffer, values.Length * size);
        bytes.ReadAt(first * size, buffer);
        for (var start = 0; bytes.IsBigEndian == BitConverter.IsLittleEndian && start < buffer.Length; start += size)
        {
            buffer.AsSpan(start, size).Reverse();
        }

        Widening widen = type switch
        {
            NumberType.Int8 => Widen<sbyte>,
            NumberType.UInt8 => Widen<byte>,
            NumberType.Int16 => Widen<short>,
            NumberType.UInt16 => Widen<ushort>,
            NumberType.Int32 => Widen<int>,
            NumberType.UInt32 => Widen<uint>,
            NumberType.Single => Widen<float>,
            NumberType.Int64 => Widen<long>,
            NumberType.UInt64 => Widen<ulong>,
            _ => Widen<double>,
        };
        widen(buffer, values);
    }

    private static void Widen<T>(byte[] numbers, Span<double> values)
        where T : unmanaged, INumber<T> => Widen(MemoryMarshal.Cast<byte, T>((ReadOnlySpan<byte>)numbers), values);

    private delegate void Widening(byte[] numbers, Span<double> values);
}
