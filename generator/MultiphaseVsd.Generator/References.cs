using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultiphaseVsd.Core.CSharp.Source;

namespace MultiphaseVsd.Generator;

/// <summary>Reads how the user's project refers to the assemblies that generated code names.</summary>
internal static class References
{
    private const string Json = "System.Text.Json.Serialization.";

    public static Host ReadInto(Host host, INamedTypeSymbol type, Compilation compilation)
    {
        var attribute = Attributes.Named(type, Attributes.Transform)[0];
        host = host with
        {
            LibraryAlias = AliasOf(attribute.AttributeClass!.ContainingAssembly, compilation),
            GlobalAliases = new(GlobalAliases(attribute.ApplicationSyntaxReference!, compilation)),
        };
        if (compilation.SourceModule.ReferencedAssemblySymbols.FirstOrDefault(CanMarkFields) is { } json)
        {
            return host with { Json = new() { Alias = AliasOf(json, compilation), Taken = new(JsonKeys(type)) } };
        }

        return host;
    }

    private static IEnumerable<string> GlobalAliases(SyntaxReference place, Compilation compilation) =>
        from scope in compilation.GetSemanticModel(place.SyntaxTree).GetImportScopes(place.Span.Start)
        from alias in scope.Aliases
        where alias.DeclaringSyntaxReferences.Any(use => use.GetSyntax() is UsingDirectiveSyntax { GlobalKeyword.Text: not "" })
        select alias.Name;

    /// <summary>Versions before 5 know no fields.</summary>
    private static bool CanMarkFields(IAssemblySymbol assembly) =>
        assembly.Name == "System.Text.Json" && assembly.GetTypeByMetadataName(Json + "JsonIncludeAttribute") is not null;

    /// <summary>Null if <c>global::</c> reaches the assembly.</summary>
    private static string? AliasOf(IAssemblySymbol assembly, Compilation compilation)
    {
        bool Holds(MetadataReference reference) =>
            SymbolEqualityComparer.Default.Equals(compilation.GetAssemblyOrModuleSymbol(reference), assembly);

        var lists = compilation.References.Where(Holds).Select(reference => reference.Properties.Aliases).ToList();
        var isGlobal = lists.Exists(aliases => aliases.IsEmpty || aliases.Contains(MetadataReferenceProperties.GlobalAlias));
        return isGlobal ? null : lists.SelectMany(aliases => aliases).FirstOrDefault();
    }

    /// <summary>The keys under which the user's parts of the structs are serialised. A second of the same would throw.</summary>
    private static IEnumerable<string> JsonKeys(INamedTypeSymbol type) =>
        from part in type.GetTypeMembers()
        from property in part.GetMembers().OfType<IPropertySymbol>()
        where !property.IsStatic
        let key = JsonKey(property)
        where key is not null
        select $"{part.Name}.{key}";

    private static string? JsonKey(IPropertySymbol property)
    {
        AttributeData? Find(string name) =>
            property.GetAttributes().FirstOrDefault(found => Attributes.NameOf(found) == Json + name);

        var isWritten = property.DeclaredAccessibility == Accessibility.Public || Find("JsonIncludeAttribute") is not null;
        if (!isWritten || Find("JsonIgnoreAttribute") is { NamedArguments: [] })
        {
            return null;
        }

        return Find("JsonPropertyNameAttribute") is { ConstructorArguments: [{ Value: string name }] } ? name : property.Name;
    }
}
