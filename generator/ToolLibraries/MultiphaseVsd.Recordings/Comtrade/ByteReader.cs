using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Comtrade;

/// <summary>
/// Reads lines and runs of bytes in turn, as a combined file has them. What it returns lasts until the next call.
/// </summary>
internal sealed class ByteReader(Stream stream)
{
    private const int LongestRun = 4 << 20;

    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;

    /// <summary>Reads a line without its end. Returns false if the stream has ended.</summary>
    public bool TryReadLine(out ReadOnlySpan<byte> line)
    {
        var length = Unread.IndexOfAny("\r\n"u8);

        // The byte after a CR must be at hand too, since it may be its LF.
        while ((length < 0 || length == Unread.Length - 1) && Fill())
        {
            length = Unread.IndexOfAny("\r\n"u8);
        }

        var wasLeft = start < end;
        line = length < 0 ? Unread : Unread[..length];
        start += line.Length + (length < 0 ? 0 : Unread[length..].StartsWith("\r\n"u8) ? 2 : 1);
        return wasLeft;
    }

    /// <summary>Reads so many bytes, or fewer if the stream ends.</summary>
    public ReadOnlySpan<byte> Read(int count)
    {
        while (Unread.Length < count && Fill())
        {
        }

        var run = Unread[..Math.Min(count, Unread.Length)];
        start += run.Length;
        return run;
    }

    private ReadOnlySpan<byte> Unread => buffer.AsSpan(start..end);

    private bool Fill()
    {
        if (Unread.Length >= LongestRun)
        {
            throw new InputException(
                $"a line or a sample of the COMTRADE record is over {LongestRun >> 20} MB long. " +
                "Check that its files belong together.");
        }

        var target = Unread.Length == buffer.Length ? new byte[2 * buffer.Length] : buffer;
        Unread.CopyTo(target);
        (buffer, start, end) = (target, 0, end - start);
        var count = stream.Read(buffer.AsSpan(end));
        end += count;
        return count > 0;
    }
}
