using System.Buffers.Binary;
using System.Text;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>
/// A stretch of a file that is used up from its start. Whatever size the file claims, nothing past its end is read.
/// </summary>
internal sealed class ByteRange(Stream stream, long start, long end, bool isBigEndian)
{
    /// <summary>The names of 16,000 fields fit.</summary>
    private const int LongestText = 1 << 20;

    public bool IsBigEndian => isBigEndian;

    public long Length => end - start;

    public static InputException Damaged(string cause) => new($"the MAT file is damaged: {cause}. Save or copy it again.");

    /// <summary>Splits off the next bytes.</summary>
    public ByteRange Take(double count)
    {
        if (count < 0 || count > Length)
        {
            throw Damaged("it is cut short, or claims more than it holds");
        }

        start += (long)count;
        return new(stream, start - (long)count, start, isBigEndian);
    }

    public uint TakeWord()
    {
        Span<byte> word = stackalloc byte[sizeof(uint)];
        Take(word.Length).ReadAt(0, word);
        return isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(word) : BinaryPrimitives.ReadUInt32LittleEndian(word);
    }

    /// <summary>A name, which ends at the first zero.</summary>
    public string ToName()
    {
        var bytes = Length <= LongestText ? new byte[Length] : throw Damaged("a name is far too long");
        ReadAt(0, bytes);
        return Encoding.UTF8.GetString(bytes).Split('\0')[0];
    }

    public void ReadAt(long offset, Span<byte> bytes) => Open(offset).ReadExactly(bytes);

    /// <summary>The whole stream, at a place in this stretch.</summary>
    public Stream Open(long offset)
    {
        stream.Position = start + offset;
        return stream;
    }
}
