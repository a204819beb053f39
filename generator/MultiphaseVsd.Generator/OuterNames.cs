using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultiphaseVsd.Core.CSharp.Emitters;

namespace MultiphaseVsd.Generator;

/// <summary>
/// Finds the names that a class takes from outside, and that a generated member would hide. Such a member yields, as it does
/// to one of the class's own.
/// </summary>
internal static class OuterNames
{
    public static IEnumerable<UserMember> Read(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        var uses = type.DeclaringSyntaxReferences
            .SelectMany(part => part.GetSyntax(cancellation).DescendantNodes().OfType<IdentifierNameSyntax>())
            .Where(name => ModulationEmitter.NewNames.Contains(name.Identifier.ValueText) && IsOuter(name, type, compilation))
            .Select(name => name.Identifier.ValueText);
        var place = Place.Of(type.Locations[0]);
        return uses.Concat(ModulationEmitter.NewNames.Where(name => Inherits(type, name))).Distinct()
            .Select(name => new UserMember(name, new(name), place));
    }

    /// <summary>Nothing of ours exists yet, so a name that stands alone and is found belongs to the user.</summary>
    private static bool IsOuter(IdentifierNameSyntax name, INamedTypeSymbol type, Compilation compilation)
    {
        var isQualified = name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name == name,
            QualifiedNameSyntax qualified => qualified.Right == name,
            AliasQualifiedNameSyntax or MemberBindingExpressionSyntax => true,
            _ => false,
        };
        var model = compilation.GetSemanticModel(name.SyntaxTree);
        return !isQualified
            && model.LookupSymbols(name.SpanStart, name: name.Identifier.ValueText).Any(found => !IsWithin(found, type));
    }

    private static bool IsWithin(ISymbol symbol, INamedTypeSymbol type) => symbol.ContainingSymbol is { } container
        && (SymbolEqualityComparer.Default.Equals(container, type) || IsWithin(container, type));

    private static bool Inherits(INamedTypeSymbol type, string name) =>
        type.BaseType is { } parent
        && (parent.GetMembers(name).Any(member => member.DeclaredAccessibility != Accessibility.Private)
            || Inherits(parent, name));
}
