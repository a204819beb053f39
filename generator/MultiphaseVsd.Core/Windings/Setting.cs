using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace MultiphaseVsd.Core.Windings;

/// <summary>What <c>vsd --help</c> says of an option, and what it calls a value that is no list or choice.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class HelpAttribute(string text, string placeholder = "LIST") : Attribute
{
    public string Text => text;

    public string Placeholder => placeholder;
}

/// <summary>One property of a record of options, for code that treats all options alike.</summary>
internal sealed class Setting(PropertyInfo property)
{
    public static IReadOnlyList<Setting> OfTransform { get; } = Of(typeof(TransformOptions));

    public string Name => property.Name;

    public HelpAttribute Help => property.GetCustomAttribute<HelpAttribute>();

    public bool IsList { get; } = typeof(IEnumerable).IsAssignableFrom(property.PropertyType);

    /// <summary>The type of the value, or of each in a list: <c>bool</c>, <c>int</c>, <c>double</c>, text or an enum.</summary>
    public Type ItemType { get; } = property.PropertyType.GenericTypeArguments.FirstOrDefault() ?? property.PropertyType;

    public static List<Setting> Of([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] Type options) =>
        [.. options.GetProperties().Select(property => new Setting(property))];

    /// <summary>The value, or those of a list; null if the option is not set, or has its type's default.</summary>
    public List<object>? ValuesIn(object options) => property.GetValue(options) switch
    {
        null or false => null,
        Enum choice when choice.Equals(Enum.ToObject(ItemType, 0)) => null,
        IEnumerable list => [.. list.Cast<object>()],
        var value => [value],
    };

    /// <summary>Fills in a record that is still being made. A choice may be given by its number.</summary>
    public void Set(object options, IReadOnlyList<object?> values) => property.SetValue(options, Type.GetTypeCode(ItemType) switch
    {
        _ when !IsList => ItemType.IsEnum ? Enum.ToObject(ItemType, values[0]) : values[0],
        TypeCode.Int32 => values.Cast<int>().ToEquatable(),
        TypeCode.Double => values.Cast<double>().ToEquatable(),
        _ => values.Cast<string?>().ToEquatable(),
    });
}
