using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Recordings.Sources;

/// <summary>A column of a recording.</summary>
internal sealed partial record Column
{
    public const int ValuesToKeep = 200;

    private readonly Lazy<double[]> firstValues;

    private Column(int index, string title, string unit, Func<double[]> readFirstValues) =>
        (Index, Title, UnitRow, firstValues) = (index, title, unit, new(readFirstValues));

    /// <summary>Its place, from 0.</summary>
    public int Index { get; }

    /// <summary>Its cell of the header; empty if it has none.</summary>
    public string Title { get; }

    /// <summary>Its cell of a row of units; empty if it has none.</summary>
    public string UnitRow { get; init; }

    public bool HoldsNumbers { get; private init; }

    /// <summary>Whether it holds dates or times of day, which are read as the seconds since the first.</summary>
    public bool HoldsStamps { get; init; }

    /// <summary>Whether the file itself says that this is the time, whatever its title.</summary>
    public bool IsDeclaredTime { get; init; }

    /// <summary>For a variable, its name without the structs around it. Brackets in it hold no unit.</summary>
    public string? Field { get; init; }

    /// <summary>The name that stands for this column and the others of its matrix.</summary>
    public string? Group { get; init; }

    /// <summary>There are none if it holds no numbers, or if the format cannot look ahead.</summary>
    public IReadOnlyList<double> FirstValues => firstValues.Value;

    /// <summary>Whether its first values are whole, and each is one more than the last.</summary>
    public bool CountsByOne =>
        FirstValues is [var first, ..] && double.IsInteger(first)
            && FirstValues.Index().All(each => each.Item == first + each.Index);

    /// <summary>The title without a unit in brackets.</summary>
    public string Name =>
        Field ?? (Bracketed().Match(Title) is { Success: true } match ? match.Groups["name"].Value.Trim() : Title);

    /// <summary>What the brackets and the row of units say. Not all of it need be a unit, as in I(L1).</summary>
    public IEnumerable<string> StatedUnits
    {
        get
        {
            string[] units = [Field is null ? Bracketed().Match(Title).Groups["unit"].Value : "", UnitRow];
            return units.Select(unit => unit.Trim('[', ']', '(', ')', ' ')).Where(unit => unit is not ("" or "-"));
        }
    }

    /// <summary>The name parted before its last word, which may be a unit: t_ms, t/ms, time in ms, TimeMs.</summary>
    public (string Stem, string Ending) Parts =>
        LastWord().Match(Name) is { Success: true, Groups: var groups }
            ? (groups["stem"].Value, groups["end"].Value)
            : (Name, "");

    /// <summary>A column of a table, which holds text if it has no values.</summary>
    public static Column OfText(int index, string title, string unit, double[] firstValues) =>
        new(index, title, unit, () => firstValues) { HoldsNumbers = firstValues.Length > 0 };

    /// <summary>A column of a format that has nothing but numbers. Its first values are read only if they are needed.</summary>
    public static Column OfNumbers(int index, string title, string unit, Func<double[]>? readFirstValues = null) =>
        new(index, title, unit, readFirstValues ?? (() => [])) { HoldsNumbers = true };

    /// <summary>Beside R and S, T is the third phase, unless its unit is a time.</summary>
    public bool IsPhaseT(IEnumerable<Column> all) => Name is "T" or "t" && !StatedUnits.Any(Units.LooksLikeTime)
        && (Name == "T" ? "RS" : "rs").All(letter => all.Any(column => column.Name == $"{letter}"));

    /// <summary>The column for a message: by its title if it has one, and always by its number.</summary>
    public override string ToString() => Title == "" ? $"column {Index + 1}" : $"{Prose.Quote(Title)} (column {Index + 1})";

    [GeneratedRegex(@"^(?<name>.*)[\[(](?<unit>[^\[\]()]*)[\])]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(?<stem>.{1,100}?)((\s+in\s+|_in_|[-_/,.\s]{1,4})(?<end>[\p{L}°]+)|(?<=\p{Ll})(?<end>\p{Lu}\p{Ll}+))$")]
    private static partial Regex LastWord();
}
