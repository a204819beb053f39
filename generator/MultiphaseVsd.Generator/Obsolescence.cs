using Microsoft.CodeAnalysis;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Generator;

/// <summary>
/// Reads <c>[Obsolete]</c> and <c>[Experimental]</c>, which must warn the users of a type and not its own code.
/// </summary>
internal static class Obsolescence
{
    public static bool IsError(ISymbol type) => type.GetAttributes().Any(attribute =>
        attribute is { AttributeClass.Name: nameof(ObsoleteAttribute), ConstructorArguments: [_, { Value: true }] });

    /// <summary>
    /// The ids of their own under which a class or its nested types warn. Only an identifier can be suppressed.
    /// </summary>
    public static IEnumerable<string> Ids(INamedTypeSymbol type)
    {
        var attributes = type.GetTypeMembers().Prepend(type).SelectMany(part => part.GetAttributes());
        return attributes.Select(Id).OfType<string>().Where(NameRules.IsIdentifier).Distinct();
    }

    private static object? Id(AttributeData attribute) => attribute switch
    {
        { AttributeClass.Name: "ExperimentalAttribute", ConstructorArguments: [{ Kind: TypedConstantKind.Primitive } id] } =>
            id.Value,
        { AttributeClass.Name: nameof(ObsoleteAttribute) } =>
            attribute.NamedArguments.FirstOrDefault(argument => argument.Key == "DiagnosticId").Value.Value,
        _ => null,
    };
}
