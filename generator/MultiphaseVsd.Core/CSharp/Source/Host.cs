namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>The class to extend.</summary>
/// <param name="Namespace">The namespace's parts; none for the global one.</param>
/// <param name="Types">The containing types from the outermost, and then the class itself.</param>
internal sealed record Host(EquatableArray<string> Namespace, EquatableArray<HostType> Types)
{
    /// <summary>The ids under which the user's <c>[Obsolete]</c> and <c>[Experimental]</c> would warn in our code.</summary>
    public EquatableArray<string> Warnings { get; init; } = new([]);

    public string Name => Types[Types.Count - 1].Name;
}

/// <summary>What a further part of a partial type must repeat.</summary>
/// <param name="Keywords">Such as <c>partial class</c> or <c>partial record struct</c>.</param>
/// <param name="Name">The name, without an <c>@</c>.</param>
/// <param name="TypeParameters">The type parameters' names.</param>
internal sealed record HostType(string Keywords, string Name, EquatableArray<string> TypeParameters)
{
    public string Header
    {
        get
        {
            var header = $"{Keywords} {CSharpWriter.Identifier(Name)}";
            var parameters = string.Join(", ", TypeParameters.Select(CSharpWriter.Identifier));
            return parameters == "" ? header : $"{header}<{parameters}>";
        }
    }
}
