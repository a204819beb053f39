namespace MultiphaseVsd.Core.Text;

/// <summary>The forms that a field's name takes as a parameter and in C.</summary>
internal static class Casing
{
    /// <summary>
    /// <c>ZeroPlus</c> gives <c>zeroPlus</c>, <c>AB</c> gives <c>ab</c>, and <c>IOAlpha</c> gives <c>ioAlpha</c>.
    /// </summary>
    public static string Camel(string name)
    {
        var capitals = name.TakeWhile(char.IsUpper).Count();
        var count = capitals > 1 && capitals < name.Length && char.IsLower(name[capitals]) ? capitals - 1 : capitals;
        return name.Substring(0, count).ToLowerInvariant() + name.Substring(count);
    }

    /// <summary><c>ZeroPlus</c> gives <c>zero_plus</c>, and <c>A1B1</c> gives <c>a1b1</c>.</summary>
    public static string Separated(string name) =>
        string.Concat(name.Select((c, i) => i > 0 && char.IsUpper(c) && char.IsLower(name[i - 1]) ? $"_{c}" : $"{c}"))
            .ToLowerInvariant();
}
