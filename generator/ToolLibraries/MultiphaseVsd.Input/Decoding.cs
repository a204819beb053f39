using System.Globalization;
using System.Text;

namespace MultiphaseVsd.Input;

/// <summary>From bytes to text whose digits, signs and spaces are ASCII.</summary>
internal static class Decoding
{
    /// <summary>Stands for the no-break spaces, which may group digits.</summary>
    private const char NoBreakSpace = '\u00A0';

    /// <summary>Old DOS programs end a file with Ctrl-Z, and some editors pad it with zeros.</summary>
    private const string Padding = "\u001A\0";

    public static string ToText(byte[] bytes)
    {
        var text = Encodings.Guess(bytes).GetString(bytes);
        return IsBinary(text)
            ? throw new InputException(
                "the file is not text. Save the matrix as CSV or plain text, not as a workbook, .mat or .npy file.")
            : Plain(text);
    }

    public static bool IsBinary(ReadOnlySpan<char> text) => text.TrimEnd(Padding).ContainsAnyInRange('\0', '\b');

    /// <summary>The text without a byte-order mark, other invisible characters and padding.</summary>
    public static string Plain(ReadOnlySpan<char> text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (var c in text.TrimEnd(Padding))
        {
            if (char.GetUnicodeCategory(c) != UnicodeCategory.Format)
            {
                plain.Append(Plain(c));
            }
        }

        return plain.ToString();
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
