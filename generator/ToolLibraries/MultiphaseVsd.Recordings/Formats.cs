using System.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Comtrade;
using MultiphaseVsd.Recordings.Mat;
using MultiphaseVsd.Recordings.Sources;
using MultiphaseVsd.Recordings.Tables;
using MultiphaseVsd.Recordings.Workbooks;

namespace MultiphaseVsd.Recordings;

/// <summary>Knows a recording's format by its first bytes. A format's library is loaded only for its own files.</summary>
internal static class Formats
{
    /// <summary>Opens a recording.</summary>
    /// <param name="stream">Its bytes.</param>
    /// <param name="path">Its path; null for standard input.</param>
    /// <param name="sheet">The sheet that the user has named, if any.</param>
    /// <param name="encoding">The encoding that the user has named, if any.</param>
    /// <param name="messages">Receives the warnings.</param>
    /// <exception cref="InputException">The file is of no format that is read, or is damaged.</exception>
    public static IColumnSource Open(PeekedStream stream, string? path, string? sheet, Encoding? encoding, UserMessages messages)
    {
        if (stream.Start.StartsWith("PK\u0003\u0004"u8))
        {
            return Workbook.Open(stream.ToSeekable(), sheet, messages) ?? throw NotRead("a zip archive", "Unpack it");
        }

        if (sheet is not null)
        {
            throw new InputException("--sheet: the file is no xlsx workbook. Leave the option out.");
        }

        if (MatFile.Holds(stream.Start))
        {
            return new MatFile(stream.ToSeekable(), messages);
        }

        return ComtradeRecord.Holds(stream.Start, path)
            ? ComtradeRecord.Open(stream, path, encoding)
            : OpenText(stream, path, encoding, messages);
    }

    private static TextTable OpenText(PeekedStream stream, string? path, Encoding? encoding, UserMessages messages)
    {
        if (Unread(stream.Start) is var (format, fix))
        {
            throw NotRead(format, fix);
        }

        if (path is not null && ComtradeFiles.AdviceOnData(path, stream.Start) is { } remedy)
        {
            if (stream.Start.Contains((byte)0))
            {
                throw new InputException($"the file is the binary data of a COMTRADE record. {remedy}");
            }

            messages.Warn($"the file is the data of a COMTRADE record, and is read as a plain table. {remedy}");
        }

        return new(stream, encoding, messages);
    }

    private static (string Format, string Remedy)? Unread(ReadOnlySpan<byte> start)
    {
        const string Export = "Export the recording as CSV or as a MAT file";
        var isBinary = start.Contains((byte)0);
        return start switch
        {
            [0x1F, 0x8B, ..] => ("a gzip archive", "Unpack it, or pipe it in from zcat"),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => ("an xls workbook, or one with a password", "Save it as plain xlsx or as CSV"),
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => ("HDF5, but no MAT file", Export),
            [0x93, ..] when start[1..].StartsWith("NUMPY"u8) => ("a NumPy array", "Save it with numpy.savetxt"),
            _ when isBinary && start.StartsWith("TDS"u8) => ("TDMS", Export),
            _ when isBinary && (start.StartsWith("MDF "u8) || start.StartsWith("UnFinMF"u8)) => ("MDF", Export),
            _ => null,
        };
    }

    private static InputException NotRead(string format, string remedy) =>
        new($"the file is {format}, which is not read. {remedy}.");
}
