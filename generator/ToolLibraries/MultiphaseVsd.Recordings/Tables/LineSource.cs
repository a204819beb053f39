using System.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>The lines of a stream in any usual encoding, with ASCII digits, signs and spaces, in constant memory.</summary>
internal sealed class LineSource
{
    public const int LongestLine = 1_000_000;

    private const int BytesAtOnce = 64 * 1024;

    private readonly ReadOnlyStream stream;
    private readonly Decoder decoder;
    private readonly byte[] bytes = new byte[BytesAtOnce];
    private readonly char[] text = new char[LongestLine + (2 * BytesAtOnce)];
    private int start;
    private int end;
    private bool streamEnded;

    /// <summary>Whether all the text at hand is so, which spares a look at each line.</summary>
    private bool allIsPlain;

    public LineSource(ReadOnlyStream stream, Encoding? encoding)
    {
        this.stream = stream;
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        decoder = (encoding ?? Encodings.Guess(bytes.AsSpan(0, count))).GetDecoder();
        Decode(count);
        if (Decoding.IsBinary(text.AsSpan(0, end)))
        {
            throw new InputException(
                "the file is not text, nor COMTRADE, MAT or xlsx. Export the recording in one of these formats.");
        }
    }

    /// <summary>The number of the line that was read last.</summary>
    public long Number { get; private set; }

    /// <summary>Whether the file stopped within that line, with no line end.</summary>
    public bool StoppedInLine { get; private set; }

    /// <summary>How much of the file has been read; null for a pipe.</summary>
    public double? Share => stream.Share;

    /// <summary>Reads a line, which stays valid until the next is read.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        var length = FindLineEnd();
        line = text.AsSpan(start, length);
        if (start == end)
        {
            return false;
        }

        Number++;
        start += length;
        StoppedInLine = start == end;
        if (!StoppedInLine)
        {
            start += text.AsSpan(start..end).StartsWith("\r\n") ? 2 : 1;
        }

        if (!allIsPlain && !IsPlain(line))
        {
            line = Decoding.Plain(line);
        }

        return true;
    }

    private static bool IsPlain(ReadOnlySpan<char> part) => !part.ContainsAnyExceptInRange('\t', '~') && !part.Contains('\u001A');

    /// <summary>The length of the next line, once the character after its end is at hand too: it may be the LF of a CR.</summary>
    private int FindLineEnd()
    {
        while (true)
        {
            var found = text.AsSpan(start..end).IndexOfAny('\r', '\n');
            var length = found < 0 ? end - start : found;
            if (length > LongestLine)
            {
                throw new InputException(
                    $"line {Number + 1}: it is over {LongestLine:N0} characters long. Write one sample on each line.");
            }

            if (start + length + 1 < end || streamEnded)
            {
                return length;
            }

            text.AsSpan(start..end).CopyTo(text);
            (start, end) = (0, end - start);
            Decode(stream.Read(bytes));
        }
    }

    private void Decode(int count)
    {
        streamEnded = count == 0;
        end += decoder.GetChars(bytes.AsSpan(0, count), text.AsSpan(end), flush: streamEnded);
        allIsPlain = IsPlain(text.AsSpan(start..end));
    }
}
