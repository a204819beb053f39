namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>The class to extend.</summary>
/// <param name="Namespace">The namespace's parts; none for the global one.</param>
/// <param name="Types">The containing types from the outermost, and then the class itself.</param>
internal sealed record Host(EquatableArray<string> Namespace, EquatableArray<HostType> Types)
{
    /// <summary>The ids under which the user's <c>[Obsolete]</c> and <c>[Experimental]</c> would warn in our code.</summary>
    public EquatableArray<string> Warnings { get; init; } = new([]);

    /// <summary>The <c>extern alias</c> under which the project refers to our runtime; null if it needs none.</summary>
    public string? LibraryAlias { get; init; }

    /// <summary>The names of the project's <c>global using</c> aliases, which no file may declare again.</summary>
    public EquatableArray<string> GlobalAliases { get; init; } = new([]);

    /// <summary>Null if the project has no System.Text.Json.</summary>
    public JsonSupport? Json { get; init; }

    public string Name => Types[Types.Count - 1].Name;

    /// <summary>
    /// The class as seen from within, in a form that no field can hide. It starts at the innermost generic type, whose type
    /// parameters may hide those further out.
    /// </summary>
    public string QualifiedName
    {
        get
        {
            var types = Types.ToList();
            var generic = types.FindLastIndex(type => type.TypeParameters.Count > 0);
            var names = types.Select(type => type.Reference);
            return generic >= 0
                ? string.Join(".", names.Skip(generic))
                : "global::" + string.Join(".", Namespace.Select(CSharpWriter.Identifier).Concat(names));
        }
    }
}

/// <summary>What a further part of a partial type must repeat.</summary>
/// <param name="Keywords">Such as <c>partial class</c> or <c>partial record struct</c>.</param>
/// <param name="Name">The name, without an <c>@</c>.</param>
/// <param name="TypeParameters">The type parameters' names.</param>
internal sealed record HostType(string Keywords, string Name, EquatableArray<string> TypeParameters)
{
    public string Header => $"{Keywords} {Reference}";

    public string Reference
    {
        get
        {
            var name = CSharpWriter.Identifier(Name);
            var parameters = string.Join(", ", TypeParameters.Select(CSharpWriter.Identifier));
            return parameters == "" ? name : $"{name}<{parameters}>";
        }
    }
}
