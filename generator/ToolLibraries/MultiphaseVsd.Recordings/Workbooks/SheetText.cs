using System.Globalization;
using System.Text;
using ExcelDataReader;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Workbooks;

/// <summary>The rows of a sheet as lines of CSV in UTF-8, with every digit of each number.</summary>
internal sealed class SheetText(IExcelDataReader reader) : ReadOnlyStream
{
    private ReadOnlyMemory<byte> unread = Encoding.UTF8.GetPreamble();

    public static Dialect Dialect { get; } = new(',', '.');

    public override double? Share => reader.RowCount > 0 ? (double)reader.Depth / reader.RowCount : null;

    /// <summary>The libraries meet a damaged file with all kinds of exception.</summary>
    public static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(
                $"the file is a zip archive or an xlsx workbook that is damaged or cut short ({error.Message.TrimEnd('.')}). " +
                "Save or copy it again.");
        }
    }

    public override int Read(Span<byte> buffer)
    {
        if (unread.IsEmpty && Guarded(NextLine) is { } line)
        {
            unread = Encoding.UTF8.GetBytes(line);
        }

        var count = Math.Min(buffer.Length, unread.Length);
        unread.Span[..count].CopyTo(buffer);
        unread = unread[count..];
        return count;
    }

    private string? NextLine() =>
        reader.Read() ? string.Join(',', Enumerable.Range(0, reader.FieldCount).Select(Cell)) + "\n" : null;

    private string Cell(int column) => reader.GetValue(column) switch
    {
        double number => number.ToString("R", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("O", CultureInfo.InvariantCulture),
        null => "",
        var other => Quoted(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    private static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter == '"' ? '\'' : letter))}\"";
}
