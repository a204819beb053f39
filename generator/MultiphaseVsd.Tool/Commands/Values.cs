using System.CommandLine;
using System.Globalization;
using MultiphaseVsd.Core;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>
/// Options that are taken as text and read here, in the invariant culture and with messages that say what would be right.
/// </summary>
internal static class Values
{
    public static Option<string> Text(string flag, string placeholder, string description, bool required = false) =>
        new(flag) { HelpName = placeholder, Description = description, Required = required };

    public static Option<string> Choice<TEnum>(string flag, string description)
        where TEnum : struct, Enum => Choice(typeof(TEnum), flag, description);

    /// <summary>The first of the choices is the default.</summary>
    public static Option<string> Choice(Type choices, string flag, string description) =>
        Text(flag, string.Join('|', Spellings(choices)), $"{description} [default: {Spellings(choices).First()}]");

    public static string Spellings<TEnum>()
        where TEnum : struct, Enum => string.Join('|', Spellings(typeof(TEnum)));

    public static TEnum Choice<TEnum>(this ParseResult parsed, Option<string> option)
        where TEnum : struct, Enum => parsed.ChoiceIfGiven<TEnum>(option) ?? default;

    public static TEnum? ChoiceIfGiven<TEnum>(this ParseResult parsed, Option<string> option)
        where TEnum : struct, Enum => parsed.GetValue(option) is { } text ? (TEnum)Item(option, text, typeof(TEnum)) : null;

    public static int? Whole(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } text ? Whole(option, text) : null;

    public static double? Number(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } text ? Number(option, text) : null;

    public static EquatableArray<string?>? Words(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } text ? new(text.Split(',', StringSplitOptions.TrimEntries)) : null;

    public static EquatableArray<double>? Numbers(this ParseResult parsed, Option<string> option) =>
        parsed.Words(option) is { } words ? new(words.Select(word => Number(option, word!))) : null;

    /// <summary>The value of an option, or those of a list, for a type known only at run time; null if not given.</summary>
    public static List<object>? Items(this ParseResult parsed, Option option, Type type, bool isList) => option switch
    {
        Option<bool> flag => [parsed.GetValue(flag)],
        Option<string> list when isList => parsed.Words(list)?.Select(word => Item(list, word!, type)).ToList(),
        _ => parsed.GetValue((Option<string>)option) is { } text ? [Item(option, text, type)] : null,
    };

    private static object Item(Option option, string text, Type type)
    {
        if (type.IsEnum)
        {
            var name = Enum.GetNames(type)
                .FirstOrDefault(name => name.Equals(text.Replace("-", ""), StringComparison.OrdinalIgnoreCase));
            return Enum.Parse(type, name ?? throw Wrong(option, text, "one of its values", Prose.List(Spellings(type), "or")));
        }

        return Type.GetTypeCode(type) switch
        {
            TypeCode.Int32 => Whole(option, text),
            TypeCode.Double => Number(option, text),
            _ => text,
        };
    }

    private static double Number(Option option, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Wrong(option, text, "a number", "digits with a decimal point, such as 17.5");

    private static IEnumerable<string> Spellings(Type choices) => Enum.GetNames(choices).Select(Casing.Kebab);

    private static int Whole(Option option, string text)
    {
        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var remedy = option.HelpName == "LIST" ? "numbers with commas between them, such as 1,-5,7" : "digits, such as 3";
        throw Wrong(option, text, "a whole number in range", remedy);
    }

    private static InputException Wrong(Option option, string text, string wanted, string remedy) =>
        new($"{option.Name}: {Prose.Quote(text)} is not {wanted}. Use {remedy}.");
}
