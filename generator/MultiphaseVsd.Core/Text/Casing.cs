using System.Text;

namespace MultiphaseVsd.Core.Text;

/// <summary>The forms that a name takes as a parameter, in C and on the command line.</summary>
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
    public static string Snake(string name) => Separate(name, '_', mayEndWord: char.IsLower);

    /// <summary><c>PerSet</c> gives <c>per-set</c>, and <c>DAxis</c> gives <c>d-axis</c>.</summary>
    public static string Kebab(string name) => Separate(name, '-', mayEndWord: char.IsLetter);

    /// <summary>Puts the separator between the end of a word and a capital, and lower-cases the whole.</summary>
    private static string Separate(string name, char separator, Func<char, bool> mayEndWord)
    {
        var words = new StringBuilder();
        for (var index = 0; index < name.Length; index++)
        {
            if (index > 0 && char.IsUpper(name[index]) && mayEndWord(name[index - 1]))
            {
                words.Append(separator);
            }

            words.Append(name[index]);
        }

        return words.ToString().ToLowerInvariant();
    }
}
