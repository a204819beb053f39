using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultiphaseVsd.Core.CSharp.Source;

namespace MultiphaseVsd.Generator;

/// <summary>Lists what the user has declared in the class and in their own parts of its structs.</summary>
internal sealed class MemberReader(CancellationToken cancellation)
{
    public IEnumerable<UserMember> Read(INamedTypeSymbol type)
    {
        // No member may have the name of its class, or of one of the class's type parameters.
        foreach (var named in type.TypeParameters.Prepend<ISymbol>(type))
        {
            yield return Describe(named);
        }

        foreach (var member in Declared(type))
        {
            yield return member is INamedTypeSymbol part && CanJoin(part) ? DescribePart(part) : Describe(member);
        }
    }

    /// <summary>Accessors go with their property, and a generic type clashes with no member that is not generic.</summary>
    private static IEnumerable<ISymbol> Declared(INamedTypeSymbol type) => type.GetMembers()
        .Where(member => !member.IsImplicitlyDeclared && member.Locations.Any(location => location.IsInSource))
        .Where(member => member is not (IMethodSymbol { AssociatedSymbol: not null } or INamedTypeSymbol { Arity: > 0 }));

    private static UserMember Describe(ISymbol symbol)
    {
        var signature = symbol switch
        {
            IMethodSymbol { Arity: 0 } method => new Signature(method.Name, Types(method.Parameters)),
            IMethodSymbol generic => new(generic.Name, $"<{generic.Arity}> {Types(generic.Parameters)}"),
            IPropertySymbol { IsIndexer: true } indexer => new("get_Item", Types(indexer.Parameters)),
            _ => new(symbol.Name),
        };
        return new(symbol.Name, signature, Place.Of(symbol.Locations.First(location => location.IsInSource)));
    }

    private static string Types(IEnumerable<IParameterSymbol> parameters) => string.Join(
        ", ", parameters.Select(parameter => (parameter.RefKind == RefKind.None ? "" : "ref ") + SimpleName(parameter.Type)));

    /// <summary>
    /// The generated types do not exist yet, so only their names can be compared. <c>dynamic</c> is <c>object</c>.
    /// </summary>
    private static string SimpleName(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { TypeArguments: [var argument] } => $"{type.Name}<{SimpleName(argument)}>",
        IDynamicTypeSymbol => "object",
        { SpecialType: not SpecialType.None } => type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(),
        _ => type.Name,
    };

    private UserMember DescribePart(INamedTypeSymbol part)
    {
        var described = Describe(part);
        var obstacle = Storage.FindAdded(part, generated: null, cancellation);
        if (obstacle is null && Obsolescence.IsError(part))
        {
            obstacle = new(HostProblems.ObsoleteAsError(part.Name), described.Place);
        }

        return described with { Members = new(Declared(part).Select(Describe)), Obstacle = obstacle };
    }

    private bool CanJoin(INamedTypeSymbol part) => part.DeclaringSyntaxReferences.All(reference =>
        reference.GetSyntax(cancellation) is StructDeclarationSyntax { Modifiers: var modifiers }
            && modifiers.Any(SyntaxKind.PartialKeyword)
            && modifiers.All(modifier => modifier.Text is "partial" or "public" or "unsafe"));
}
