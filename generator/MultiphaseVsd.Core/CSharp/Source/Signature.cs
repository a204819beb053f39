namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>What a declaration takes in its type, so that no other declaration can have it.</summary>
/// <param name="Name">The name, as in metadata.</param>
/// <param name="Parameters">
/// For a method, its parameters' types without their namespaces, with <c>ref</c> for every kind of reference. Null otherwise.
/// </param>
internal sealed record Signature(string Name, string? Parameters = null)
{
    /// <summary>Methods may share a name. Nothing else may.</summary>
    public bool ClashesWith(Signature other) =>
        Name == other.Name && (Parameters is null || other.Parameters is null || Parameters == other.Parameters);
}
