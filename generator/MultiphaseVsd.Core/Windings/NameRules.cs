using System.Globalization;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Windings;

/// <summary>What a field may be called. These rules are also what keeps a user's text from becoming code.</summary>
internal static class NameRules
{
    public const int Longest = 100;

    public static bool IsIdentifier(string name) => name.Length is > 0 and <= Longest && IsLetter(name[0]) && name.All(MayFollow);

    /// <summary>The names that the user gave for a struct's fields, if any.</summary>
    public static IReadOnlyList<string>? Given(IReadOnlyList<string?>? names, Shape shape, int phases)
    {
        if (names is null)
        {
            return null;
        }

        if (names.Count != phases)
        {
            throw OptionProblems.WrongLength(OptionThatNames(shape), names.Count, phases, "one name for each field");
        }

        List<string> valid = [];
        foreach (var name in names)
        {
            if (name is null || !IsIdentifier(name))
            {
                throw OptionProblems.NotAnIdentifier(OptionThatNames(shape), name);
            }

            valid.Add(name);
        }

        return valid;
    }

    public static Mention OptionThatNames(Shape shape) =>
        new(shape is Shape.AlphaBeta or Shape.Dq ? nameof(TransformOptions.ComponentNames) : nameof(TransformOptions.PhaseNames));

    public static void RequireDistinct(IReadOnlyList<string> names, Shape shape)
    {
        var (option, owner) = (OptionThatNames(shape), shape.ToString());
        var taken = new Dictionary<string, string>();
        foreach (var name in names)
        {
            foreach (var form in new[] { name.ToLowerInvariant(), Casing.Snake(name) }.Distinct())
            {
                if (taken.TryGetValue(form, out var other))
                {
                    throw OptionProblems.NamesClash(option, other, name, owner);
                }

                taken[form] = name;
            }
        }
    }

    private static bool MayFollow(char c) => IsLetter(c) || char.GetUnicodeCategory(c)
        is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static bool IsLetter(char c) =>
        c == '_' || char.IsLetter(c) || char.GetUnicodeCategory(c) == UnicodeCategory.LetterNumber;
}
