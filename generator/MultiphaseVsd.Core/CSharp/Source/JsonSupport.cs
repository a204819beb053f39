namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>How to mark the structs' fields for System.Text.Json, which passes over a field that is not marked.</summary>
internal sealed record JsonSupport
{
    /// <summary>The <c>extern alias</c> under which the project refers to System.Text.Json; null if it needs none.</summary>
    public string? Alias { get; init; }

    /// <summary>For text whose project is unknown, the symbol that tells whether it has System.Text.Json.</summary>
    public string? Condition { get; init; }

    /// <summary>The keys that the user's own members take, as <c>Struct.key</c>. A field of that name yields.</summary>
    public EquatableArray<string> Taken { get; init; } = new([]);

    /// <summary>The lines that mark a field, given as <c>Struct.Field</c>. Keys may ignore case.</summary>
    public IEnumerable<string> Mark(string field)
    {
        if (Taken.Contains(field, StringComparer.OrdinalIgnoreCase))
        {
            return [];
        }

        const string Attribute = $"[{Aliases.Json}JsonInclude]";
        return Condition is null ? [Attribute] : [$"#if {Condition}", Attribute, "#endif"];
    }
}
