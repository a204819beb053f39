using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Angles;

/// <summary>
/// θ/2π modulo 1, where 2⁶⁴ is one turn, by Payne and Hanek's method. θ is a whole number times 2^e, so the first e bits of 1/2π
/// give whole turns, and a window of the next ones is all that matters. |θ| must be at least 1. NaN and infinity give a number
/// with no meaning.
/// </summary>
internal static class Turns
{
    /// <summary>The bytes before the point, which serve negative exponents.</summary>
    private const int WholeBytes = 7;

    /// <summary>1/2π, highest byte first, as far as the window of the largest exponent reaches.</summary>
    private static ReadOnlySpan<byte> InverseTurn =>
    [
        0, 0, 0, 0, 0, 0, 0,
        0x28, 0xBE, 0x60, 0xDB, 0x93, 0x91, 0x05, 0x4A, 0x7F, 0x09, 0xD5, 0xF4, 0x7D, 0x4D, 0x37, 0x70, 0x36, 0xD8, 0xA5, 0x66,
        0x4F, 0x10, 0xE4, 0x10, 0x7F, 0x94, 0x58, 0xEA, 0xF7, 0xAE, 0xF1, 0x58, 0x6D, 0xC9, 0x1B, 0x8E, 0x90, 0x93, 0x74, 0xB8,
        0x01, 0x92, 0x4B, 0xBA, 0x82, 0x74, 0x64, 0x87, 0x3F, 0x87, 0x7A, 0xC7, 0x2C, 0x4A, 0x69, 0xCF, 0xBA, 0x20, 0x8D, 0x7D,
        0x4B, 0xAE, 0xD1, 0x21, 0x3A, 0x67, 0x1C, 0x09, 0xAD, 0x17, 0xDF, 0x90, 0x4E, 0x64, 0x75, 0x8E, 0x60, 0xD4, 0xCE, 0x7D,
        0x27, 0x21, 0x17, 0xE2, 0xEF, 0x7E, 0x4A, 0x0E, 0xC7, 0xFE, 0x25, 0xFF, 0xF7, 0x81, 0x66, 0x03, 0xFB, 0xCB, 0xC4, 0x62,
        0xD6, 0x82, 0x9B, 0x47, 0xDB, 0x4D, 0x9F, 0xB3, 0xC9, 0xF2, 0xC2, 0x6D, 0xD3, 0xD1, 0x8F, 0xD9, 0xA7, 0x97, 0xFA, 0x8B,
        0x5D, 0x49, 0xEE, 0xB1, 0xFA, 0xF9, 0x7C, 0x5E, 0xCF, 0x41, 0xCE, 0x7D, 0xE2, 0x94, 0xA4, 0xBA, 0x9A,
    ];

    /// <summary>Right to 2⁻³³ of a turn.</summary>
    [MethodImpl(Jit.Inline)]
    public static ulong Of(float theta)
    {
        var bits = Unsafe.As<float, int>(ref theta);
        var exponent = ((bits >> 23) & 0xFF) - 150;

        // The window moves by whole bytes, and the whole number takes the rest of the exponent.
        var whole = (ulong)((bits & 0x7FFFFF) | 0x800000) << (exponent & 7);
        var turns = whole * Window(exponent >> 3);
        return bits < 0 ? 0 - turns : turns;
    }

    /// <summary>Right to 2⁻⁶² of a turn, from a window twice as wide.</summary>
    public static ulong Of(double theta)
    {
        var bits = BitConverter.DoubleToInt64Bits(theta);
        var exponent = (int)((bits >> 52) & 0x7FF) - 1075;
        var whole = (ulong)((bits & ((1L << 52) - 1)) | (1L << 52)) << (exponent & 7);
        var turns = (whole * Window(exponent >> 3)) + UpperProduct(whole, Window((exponent >> 3) + sizeof(ulong)));
        return bits < 0 ? 0 - turns : turns;
    }

    /// <summary>The 64 bits of 1/2π that start so many bytes after the point.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong Window(int bytes)
    {
        var window = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref MemoryMarshal.GetReference(InverseTurn), WholeBytes + bytes));
        return BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(window) : window;
    }

    /// <summary>left·right/2⁶⁴, short by less than 3 since the carries of the lower half are dropped.</summary>
    private static ulong UpperProduct(ulong left, ulong right)
    {
        ulong leftHigh = left >> 32, leftLow = (uint)left;
        ulong rightHigh = right >> 32, rightLow = (uint)right;
        return (leftHigh * rightHigh) + ((leftHigh * rightLow) >> 32) + ((leftLow * rightHigh) >> 32);
    }
}
