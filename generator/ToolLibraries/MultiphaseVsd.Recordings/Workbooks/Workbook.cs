using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;
using MultiphaseVsd.Recordings.Tables;

namespace MultiphaseVsd.Recordings.Workbooks;

/// <summary>A sheet of an xlsx workbook. It is read as the text that it would be saved as, and so has the same layouts.</summary>
internal sealed class Workbook(IExcelDataReader reader, TextTable table, string sheet) : IColumnSource
{
    /// <summary>The library keeps all of the workbook's texts in memory, though not its numbers.</summary>
    private const long MostTextBytes = 32 << 20;

    /// <summary>It also keeps a whole row, and all merged ranges, which stand after the last.</summary>
    private const int MostRowBytes = 8 << 20;

    public IReadOnlyList<Column> Columns => table.Columns;

    public string Summary => $"sheet {Prose.Quote(sheet)} of the workbook, from row {table.FirstLine}";

    public Clock? Clock => table.Clock;

    /// <summary>Opens the first visible sheet, or the one that is named. Null if the archive is no workbook.</summary>
    public static Workbook? Open(Stream stream, string? sheet, UserMessages messages)
    {
        if (SheetText.Guarded(() => UnpackedSize(stream)) is not { } size)
        {
            return null;
        }

        stream.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var reader = SheetText.Guarded(() => ExcelReaderFactory.CreateOpenXmlReader(stream, new() { LeaveOpen = true }));
        MoveTo(reader, sheet);

        // The library goes through the empty cells too, and one stray cell can claim billions of them.
        if ((double)reader.RowCount * reader.FieldCount > 1e7 + (10d * size))
        {
            throw new InputException(
                $"sheet {Prose.Quote(reader.Name)} spans {reader.RowCount:N0} rows of {reader.FieldCount:N0} cells, nearly all " +
                "of them empty. Delete the cells that lie far from the table.");
        }

        var name = reader.Name;
        try
        {
            return new(reader, new(new SheetText(reader), Encoding.UTF8, messages, SheetText.Dialect), name);
        }
        catch (InputException error) when (sheet is null && reader.ResultsCount > 1)
        {
            reader.Reset();
            var others = Prose.List(Sheets(reader).Where(other => other != name).Select(Prose.Quote), "or");
            throw new InputException($"sheet {Prose.Quote(name)}: {error.Message} Or give --sheet {others}.");
        }
    }

    public IRowReader Read(IReadOnlyList<Column> columns, UserMessages messages) => table.Read(columns, messages);

    public void Dispose()
    {
        table.Dispose();
        reader.Dispose();
    }

    /// <summary>No entry of an archive unpacks to more than it claims.</summary>
    private static long? UnpackedSize(Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (!archive.Entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        new Unpacking(stream.Length).Claim(archive.Entries.Sum(entry => (double)entry.Length));
        if (archive.Entries.Any(entry => entry.Length > MostRowBytes && IsSheet(entry) && HasHugeRow(entry)))
        {
            throw new InputException(
                $"a row or the merged ranges of a sheet take over {MostRowBytes >> 20} MB. Save the sheet as CSV.");
        }

        var texts = archive.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
            && !IsSheet(entry)
            && !entry.FullName.Contains("chart", StringComparison.OrdinalIgnoreCase) && entry.Name != "calcChain.xml");
        return texts.Sum(entry => entry.Length) <= MostTextBytes
            ? archive.Entries.Sum(entry => entry.Length)
            : throw new InputException($"the workbook has over {MostTextBytes >> 20} MB of text. Save the sheet as CSV.");
    }

    private static bool IsSheet(ZipArchiveEntry entry) => entry.FullName.Contains("sheets", StringComparison.OrdinalIgnoreCase);

    private static bool HasHugeRow(ZipArchiveEntry sheet)
    {
        using var xml = sheet.Open();
        var (block, sinceRow) = (new byte[1 << 16], 0);
        while (sinceRow <= MostRowBytes && xml.ReadAtLeast(block, block.Length, throwOnEndOfStream: false) == block.Length)
        {
            var hasRow = block.AsSpan().IndexOf("<row"u8) >= 0 || block.AsSpan().IndexOf(":row"u8) >= 0;
            sinceRow = hasRow ? 0 : sinceRow + block.Length;
        }

        return sinceRow > MostRowBytes;
    }

    /// <summary>Moves the reader to each sheet in turn, and gives its name.</summary>
    private static IEnumerable<string> Sheets(IExcelDataReader reader)
    {
        do
        {
            yield return reader.Name ?? "";
        }
        while (SheetText.Guarded(reader.NextResult));
    }

    private static void MoveTo(IExcelDataReader reader, string? sheet)
    {
        bool IsWanted(string name) => sheet?.Equals(name, StringComparison.OrdinalIgnoreCase) ?? reader.VisibleState == "visible";
        if (!Sheets(reader).Any(IsWanted))
        {
            reader.Reset();
            var cause = sheet is null ? "every sheet is hidden" : $"there is no sheet {Prose.Quote(sheet)}";
            throw new InputException($"--sheet: {cause}. Use {Prose.List(Sheets(reader).Select(Prose.Quote), "or")}.");
        }
    }
}
