using System.Globalization;
using System.Text.RegularExpressions;

namespace MultiphaseVsd.Input;

/// <summary>One way in which a table of text parts its cells and writes its numbers.</summary>
/// <param name="Separator">What stands between cells; a space stands for any run of white space.</param>
/// <param name="DecimalMark">A point or a comma.</param>
internal sealed partial record Dialect(char Separator, char DecimalMark)
{
    /// <summary>The dialects that some lines could be in, with the separators in the order given.</summary>
    public static IEnumerable<Dialect> Candidates(IReadOnlyList<string> lines, string separators) =>
        from separator in separators
        where separator == ' ' || lines.Any(line => line.Contains(separator))
        from mark in ".,"
        where mark == '.' || lines.Any(line => line.Contains(mark))
        select new Dialect(separator, mark);

    /// <summary>A cell's text without its quotes, or the guard of a spreadsheet, as in ="0.5" and '0.5.</summary>
    public static string Bare(string cell)
    {
        var text = cell.Trim().TrimStart('=').Trim('"').Trim();
        return text.StartsWith('\'') ? text.Trim('\'').Trim() : text;
    }

    /// <summary>How long the cell is with which a text starts. A separator between double quotes parts nothing.</summary>
    public static int LengthOfCell(ReadOnlySpan<char> text, char separator)
    {
        var length = 0;
        while (text[length..].IndexOfAny(separator, '"') is var next and >= 0)
        {
            length += next;
            if (text[length] != '"')
            {
                return length;
            }

            length += 2 + text[(length + 1)..].IndexOf('"');
        }

        return text.Length;
    }

    /// <summary>The cells of a line.</summary>
    public IEnumerable<string> Cut(string line)
    {
        var spaced = Separator == ' ' ? string.Concat(line.Select(c => char.IsWhiteSpace(c) ? ' ' : c)) : line;
        for (int start = 0, length; start <= line.Length; start += length + 1)
        {
            length = LengthOfCell(spaced.AsSpan(start), Separator);
            if (Separator != ' ' || length > 0)
            {
                yield return line.Substring(start, length);
            }
        }
    }

    /// <summary>The value of a bare cell, which may have overflowed; null if it is no number in this dialect.</summary>
    public double? Number(string text)
    {
        if (Grouped().Match(text) is { Success: true } grouped && grouped.Groups["group"].Value[0] != DecimalMark)
        {
            text = text.Replace(grouped.Groups["group"].Value, "");
        }

        var otherMark = DecimalMark == '.' ? ',' : '.';
        if (text.Contains(otherMark) || !Digits().IsMatch(text))
        {
            return null;
        }

        return double.Parse(text.Replace(',', '.').Replace('d', 'e').Replace('D', 'e'), CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// Whether the mark in a number such as 1,250 could also group thousands, as programs that write this dialect do.
    /// </summary>
    public bool MayGroupThousands(string text) => (DecimalMark == ',' || Separator is ';' or '\t') && Thousands().IsMatch(text);

    public override string ToString()
    {
        var separator = Separator switch { ' ' => "spaces", '\t' => "tabs", _ => $"'{Separator}'" };
        return $"{separator} between entries and '{DecimalMark}' before decimals";
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();

    /// <summary>
    /// Groups of three digits, which a point or comma may part only where the other follows as the decimal mark.
    /// </summary>
    [GeneratedRegex(
        @"^[-+]?[1-9][0-9]{0,2}((?<group>['\u00A0])[0-9]{3})+([.,][0-9]+)?$|" +
        @"^[-+]?[1-9][0-9]{0,2}(((?<group>,)[0-9]{3})+\.|((?<group>\.)[0-9]{3})+,)[0-9]+$")]
    private static partial Regex Grouped();

    /// <summary>With Fortran's exponent letter too.</summary>
    [GeneratedRegex(@"^[-+]?(?>[0-9]+[.,]?[0-9]*|[.,][0-9]+)([eEdD][-+]?[0-9]+)?\z")]
    private static partial Regex Digits();
}
