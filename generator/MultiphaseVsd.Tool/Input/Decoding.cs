using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace MultiphaseVsd.Tool;

/// <summary>From bytes to text whose digits, signs and spaces are ASCII.</summary>
internal static class Decoding
{
    /// <summary>Stands for the no-break spaces, which may group digits.</summary>
    private const char NoBreakSpace = '\u00A0';

    public static string ToText(byte[] bytes)
    {
        // A byte-order mark overrides the guess. Numbers are the same in all legacy code pages, and labels are not used.
        var (even, odd) =
            (bytes.Where((b, i) => b == 0 && i % 2 == 0).Count(), bytes.Where((b, i) => b == 0 && i % 2 == 1).Count());
        var guess = bytes is [0xFF, 0xFE, 0, 0, ..] ? Encoding.UTF32
            : odd > bytes.Length / 4 ? Encoding.Unicode
            : even > bytes.Length / 4 ? Encoding.BigEndianUnicode
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : Encoding.Latin1;
        using var reader = new StreamReader(new MemoryStream(bytes), guess, detectEncodingFromByteOrderMarks: true);

        // Old DOS programs end a file with Ctrl-Z, and some editors pad it with zeros.
        var text = reader.ReadToEnd().TrimEnd('\u001A', '\0');
        return text.Any(c => c < '\t')
            ? throw new InputException(
                "the file is not text. Save the matrix as CSV or plain text, not as a workbook, .mat or .npy file.")
            : new string([.. text.Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format).Select(Plain)]);
    }

    private static char Plain(char c) => c switch
    {
        '\u2212' or (>= '\u2010' and <= '\u2013') => '-',
        '\u202F' or '\u2009' or '\u2007' or NoBreakSpace => NoBreakSpace,
        '\u2018' or '\u2019' => '\'',
        '\u201C' or '\u201D' => '"',
        '\u066B' => '.',
        >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0),
        _ when char.IsDigit(c) => (char)('0' + char.GetNumericValue(c)),
        _ => char.GetUnicodeCategory(c) == UnicodeCategory.SpaceSeparator ? ' ' : c,
    };
}
