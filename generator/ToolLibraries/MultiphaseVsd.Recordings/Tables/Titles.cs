using System.Text.RegularExpressions;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>What can be told of a header before the file's dialect is known.</summary>
internal static partial class Titles
{
    /// <summary>LabVIEW's title for the horizontal axis.</summary>
    public const string Axis = "X_Value";

    /// <summary>LabVIEW's title for a last column, which is mostly empty.</summary>
    public const string Remarks = "Comment";

    /// <summary>Whether a cell is "time" or "t", with or without a unit.</summary>
    public static bool NamesTime(string cell) => Time().Match(cell) is { Success: true } time && time.Length == cell.Length;

    public static bool HasTime(string line) => TimeAmongOthers().IsMatch(line);

    /// <summary>Whether a line has two words or more, and no number.</summary>
    public static bool MayBeHeader(string line) => !Number().IsMatch(line) && Word().Count(line) > 1;

    public static bool StartsWithNumber(string line) => Number().Match(line) is { Success: true, Index: 0 };

    public static int CountCells(string line) => Cell().Count(line);

    [GeneratedRegex(@"^(time|t)( *[\[(][^\])]*[\])]|[_/ ]\p{L}?s)?", RegexOptions.IgnoreCase)]
    private static partial Regex Time();

    [GeneratedRegex(@"(^|[\s,;|""])(time|t|X_Value)([_/]\p{L}?s)?($|[\s,;|""\[(])", RegexOptions.IgnoreCase)]
    private static partial Regex TimeAmongOthers();

    [GeneratedRegex(@"(^|[,;|\t])[\s""]*[-+]?[.,]?[0-9]")]
    private static partial Regex Number();

    [GeneratedRegex(@"\p{L}\w*")]
    private static partial Regex Word();

    [GeneratedRegex(@"[^\s,;|]+")]
    private static partial Regex Cell();
}
