namespace MultiphaseVsd.Core.Diagnostics;

/// <summary>An option in a message, perhaps with a value. The attribute and the command spell it differently.</summary>
/// <param name="Option">The attribute's property.</param>
/// <param name="Value">A number or the name of an enum value, as in C#.</param>
internal sealed record Mention(string Option, string? Value = null)
{
    /// <summary>The attribute's spelling.</summary>
    public override string ToString() => Value is null ? Option : $"{Option} = {Value}";
}
