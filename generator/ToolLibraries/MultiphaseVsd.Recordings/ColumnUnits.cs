using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings;

/// <summary>Reads the unit of the time and of the angle from their titles and the row of units.</summary>
internal static class ColumnUnits
{
    /// <summary>Whether a column says that it is a time. An ending in _s does not, since that also means the stator.</summary>
    public static bool IsTime(Column column)
    {
        var (stem, ending) = column.Parts;
        if (IsTimeName(column.Name) || (IsTimeName(stem) && Units.LooksLikeTime(ending)))
        {
            return true;
        }

        // A capital S is the middle one of the phases R, S and T.
        var units = column.StatedUnits.Where(unit => unit != "S").Append(ending is "s" or "S" ? "" : ending);
        return units.Append(column.Name.Length > 1 ? column.Name : "").Any(unit => Units.PerSecond(unit) is not null);
    }

    /// <summary>How many of the column's unit make a second.</summary>
    /// <exception cref="InputException">The unit is none that we know, or two are stated.</exception>
    public static double PerSecond(Column column, TimeUnit? given)
    {
        string[] implied = [column.Parts.Ending, column.Name.Length > 1 ? column.Name : ""];
        var units = column.StatedUnits.Concat(implied.Where(Units.LooksLikeTime)).ToList();
        units.RemoveAll(unit => given is not null && Units.PerSecond(unit) is null && !Units.IsOtherTime(unit));
        if (units.Find(unit => Units.PerSecond(unit) is null) is { } unknown)
        {
            throw new InputException(
                $"the time, {column}, is in {Prose.Quote(unknown)}, and only s, ms, us and ns are known. "
                + "Change its unit in the file, or give --rate.");
        }

        if (units.DistinctBy(Units.PerSecond).Count() > 1)
        {
            throw new InputException(
                $"the time, {column}, is said to be in {Prose.List(units.Select(Prose.Quote), "and")}. "
                + "Correct the file, or give --rate.");
        }

        return Agreed(units.Count == 0 ? null : Units.PerSecond(units[0]), given, $"the time, {column},");
    }

    /// <summary>The units in a second, by the file or else by the user.</summary>
    /// <exception cref="InputException">The two differ.</exception>
    public static double Agreed(double? stated, TimeUnit? given, string subject)
    {
        var wanted = given is { } unit ? Math.Pow(1000, (int)unit) : stated;
        return stated is null || stated == wanted
            ? wanted ?? 1
            : throw new InputException($"--time-unit: the file gives {subject} another unit. Leave the option out.");
    }

    /// <exception cref="InputException">The unit is none that we know, or two are stated.</exception>
    public static AngleUnit OfAngle(Column column)
    {
        // The unit need not be the last word, as in theta_deg_el.
        var words =
            column.Name.Split(' ', '_', '/', '-').Append(column.Parts.Ending).Where(word => Units.OfAngle(word) is not null);
        var units = column.StatedUnits.Concat(words).ToList();
        if (units.Exists(unit => Units.OfAngle(unit) is null) || units.DistinctBy(Units.OfAngle).Count() > 1)
        {
            throw new InputException(
                $"the angle, {column}, is said to be in {Prose.List(units.Distinct().Select(Prose.Quote), "and")}. "
                + "Give --angle-unit radians, degrees or turns, or --angle-counts.");
        }

        return units.Count == 0 ? AngleUnit.Radians : Units.OfAngle(units[0])!.Value;
    }

    private static bool IsTimeName(string name) => name.ToLowerInvariant() is "time" or "t" or "second" or "seconds";
}
