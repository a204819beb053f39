namespace MultiphaseVsd.Core.Diagnostics;

/// <summary>An option in a message, perhaps with a value. The attribute and the command spell it differently.</summary>
/// <param name="Option">The attribute's property.</param>
/// <param name="Value">A number or the name of an enum value, as in C#; or angles with commas between them.</param>
internal sealed record Mention(string Option, string? Value = null)
{
    /// <summary>The attribute's spelling.</summary>
    public override string ToString() => Value switch
    {
        null => Option,
        _ when Value.Contains(",") => $"{Option} = new double[] {{ {Value.Replace(",", ", ")} }}",
        _ => $"{Option} = {Value}",
    };
}
