using System.Buffers;
using System.Text;
using System.Text.Unicode;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Input;

/// <summary>A text file's encoding, by its name or from its first bytes.</summary>
internal static class Encodings
{
    /// <exception cref="InputException">There is none of that name.</exception>
    public static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"--encoding: {Prose.Quote(name)} is not known. Use a name such as utf-8, windows-1251 or shift_jis.");
        }
    }

    public static Encoding Guess(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ when HasZeros(start, parity: 1) => Encoding.Unicode,
        _ when HasZeros(start, parity: 0) => Encoding.BigEndianUnicode,
        _ when StartsUtf8(start) => Encoding.UTF8,

        // Numbers are the same in all legacy code pages. These two serve the names and units that instruments write.
        _ => CodePagesEncodingProvider.Instance.GetEncoding(IsChinese(start) ? 936 : 1252)!,
    };

    /// <summary>In UTF-16, every other byte of a digit is zero. Zeros that pad the end of a file say nothing.</summary>
    private static bool HasZeros(ReadOnlySpan<byte> bytes, int parity)
    {
        var length = Math.Min(bytes.Length, bytes.TrimEnd((byte)0).Length + 1);
        var zeros = 0;
        for (var index = parity; index < length; index += 2)
        {
            zeros += bytes[index] == 0 ? 1 : 0;
        }

        return zeros > length / 4;
    }

    private static bool StartsUtf8(ReadOnlySpan<byte> bytes) =>
        Utf8.ToUtf16(bytes, new char[bytes.Length], out _, out _, replaceInvalidSequences: false, isFinalBlock: false)
            != OperationStatus.InvalidData;

    /// <summary>
    /// The common Chinese characters and signs are two high bytes, of which the first is at most 0xD7. Western letters such as
    /// ä and µ mostly stand alone, and the lower-case ones lie above that.
    /// </summary>
    private static bool IsChinese(ReadOnlySpan<byte> bytes)
    {
        var (common, others) = (0, 0);
        for (var index = 0; index < bytes.Length; index++)
        {
            if (bytes[index..] is [>= 0xA1 and <= 0xD7, >= 0xA1, ..])
            {
                common++;
                index++;
            }
            else if (bytes[index] >= 0x80)
            {
                others++;
            }
        }

        return common > 2 * others;
    }
}
