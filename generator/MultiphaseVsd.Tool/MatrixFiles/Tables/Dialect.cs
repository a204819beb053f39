using System.Globalization;
using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Tool.MatrixFiles.Tables;

/// <summary>One way to cut lines into cells and to read numbers.</summary>
/// <param name="Separator">What stands between cells; a space stands for any run of white space.</param>
/// <param name="DecimalMark">A point or a comma.</param>
internal sealed partial record Dialect(char Separator, char DecimalMark)
{
    /// <summary>Whether a cell such as "sqrt(3)/2" is worked out. Otherwise it is a label.</summary>
    public bool HasFormulas { get; init; }

    public static List<Dialect> Candidates(List<SourceLine> lines)
    {
        var dialects = PlainCandidates(lines).ToList();
        if (CellFormula.AreWorthTrying(lines))
        {
            var withPoints = dialects.FindAll(plain => plain.DecimalMark == '.');
            dialects.AddRange(withPoints.Select(plain => plain with { HasFormulas = true }));
        }

        return dialects;
    }

    private static IEnumerable<Dialect> PlainCandidates(List<SourceLine> lines) =>
        from separator in "\t;|&, "
        where separator == ' ' || lines.Exists(line => line.Text.Contains(separator))
        from mark in ".,"
        where mark == '.' || lines.Exists(line => line.Text.Contains(mark))
        select new Dialect(separator, mark);

    public List<GridRow> Split(List<SourceLine> lines) =>
        [.. lines.Select(line =>
            new GridRow(line.Number, [.. Cut(line.Text).Select(Read).Reverse().SkipWhile(cell => cell.IsEmpty).Reverse()]))];

    /// <summary>If every mark in the matrix stands before exactly three digits, it may as well group thousands.</summary>
    public void RequireClearDecimals(List<GridRow> rows)
    {
        var marked =
            rows.SelectMany(row => row.Cells.Where(cell => cell.Text.Contains(DecimalMark)).Select(cell => (row, cell))).ToList();
        if ((DecimalMark == ',' || Separator is ';' or '\t') && marked.Count > 0
            && marked.TrueForAll(found => Thousands().IsMatch(found.cell.Text)))
        {
            throw marked[0].row.Fault(
                $"in {Prose.Quote(marked[0].cell.Text)} the '{DecimalMark}' may mark decimals or thousands. " +
                "Write a fourth decimal, or no mark.");
        }
    }

    public override string ToString() =>
        $"{Separator switch { ' ' => "spaces", '\t' => "tabs", _ => $"'{Separator}'" }} between entries " +
        $"and '{DecimalMark}' before decimals{(HasFormulas ? ", working out formulas" : "")}";

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();

    /// <summary>
    /// Groups of three digits, which a point or comma may part only where the other follows as the decimal mark.
    /// </summary>
    [GeneratedRegex(
        @"^[-+]?[1-9][0-9]{0,2}((?<group>['\u00A0])[0-9]{3})+([.,][0-9]+)?$|" +
        @"^[-+]?[1-9][0-9]{0,2}(((?<group>,)[0-9]{3})+\.|((?<group>\.)[0-9]{3})+,)[0-9]+$")]
    private static partial Regex Grouped();

    /// <summary>With Fortran's exponent letter and C's suffix, or as a fraction.</summary>
    [GeneratedRegex(
        @"^(?<digits>[-+]?(?>[0-9]+\.?[0-9]*|\.[0-9]+))([eEdD](?<exponent>[-+]?[0-9]+))?[fF]?(/(?<divisor>[0-9]+))?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"\\(hline|(top|mid|bottom)rule)")]
    private static partial Regex Rule();

    private IEnumerable<string> Cut(string line)
    {
        // Rows of Matlab and LaTeX end in a mark of their own.
        line = Rule().Replace(line, "").TrimEnd(' ', '\\', ';');
        var (start, quoted) = (0, false);
        for (var at = 0; at <= line.Length; at++)
        {
            if (at == line.Length || (!quoted && (Separator == ' ' ? char.IsWhiteSpace(line[at]) : line[at] == Separator)))
            {
                if (Separator != ' ' || at > start)
                {
                    yield return line[start..at];
                }

                start = at + 1;
            }
            else
            {
                quoted ^= line[at] == '"';
            }
        }
    }

    private Cell Read(string raw)
    {
        // Spreadsheets guard a cell as ="0.5" or '0.5.
        var text = raw.Trim().TrimStart('=').Trim('"').Trim();
        if (text.StartsWith('\''))
        {
            text = text.Trim('\'').Trim();
        }

        var plain = Grouped().Match(text) is { Success: true } grouped && grouped.Groups["group"].Value is var group
            && group[0] != DecimalMark
            ? text.Replace(group, "")
            : text;
        if (plain.Contains(DecimalMark == '.' ? ',' : '.')
            || Number().Match(plain.Replace(',', '.')) is not { Success: true, Groups: var parts })
        {
            return new(text, HasFormulas ? CellFormula.ValueOf(text) : null);
        }

        var value = double.Parse(
            $"{parts["digits"].Value}e{(parts["exponent"].Success ? parts["exponent"].Value : "0")}",
            CultureInfo.InvariantCulture)
            / (parts["divisor"].Success ? double.Parse(parts["divisor"].Value, CultureInfo.InvariantCulture) : 1);
        return new(text, double.IsFinite(value) ? value : null);
    }
}
