using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Generator;

/// <summary>Lists what the user has declared in the class and in their own parts of the generated structs.</summary>
internal static class MemberReader
{
    private static readonly string[] StructNames = Enum.GetNames(typeof(Shape));
    private static readonly string[] LayoutAttributes = ["StructLayoutAttribute", "InlineArrayAttribute"];

    public static IEnumerable<UserMember> Read(INamedTypeSymbol type, CancellationToken cancellation)
    {
        foreach (var named in type.TypeParameters.Prepend<ISymbol>(type))
        {
            yield return Describe(null, MemberKind.Other, named);
        }

        // A generic type does not clash with a member that has its name but no type parameters.
        foreach (var member in Declared(type).Where(member => member is not INamedTypeSymbol { Arity: > 0 }))
        {
            if (member is not INamedTypeSymbol part || !StructNames.Contains(part.Name) || !CanJoin(part, cancellation))
            {
                yield return Describe(null, KindOf(member), member);
                continue;
            }

            yield return Describe(null, MemberKind.StructPart, part);
            if (ChangesLayout(part, cancellation))
            {
                yield return Describe(part.Name, MemberKind.Storage, part);
            }

            foreach (var inner in Declared(part))
            {
                yield return Describe(part.Name, HoldsData(inner, cancellation) ? MemberKind.Storage : KindOf(inner), inner);
            }
        }
    }

    private static IEnumerable<ISymbol> Declared(INamedTypeSymbol type) =>
        type.GetMembers().Where(member =>
            member is { IsImplicitlyDeclared: false } and not IMethodSymbol { AssociatedSymbol: not null }
                && member.Locations.Any(location => location.IsInSource));

    private static MemberKind KindOf(ISymbol member) =>
        member is IMethodSymbol or IPropertySymbol { IsIndexer: true } ? MemberKind.Method : MemberKind.Other;

    private static IEnumerable<SyntaxNode> Declarations(ISymbol symbol, CancellationToken cancellation) =>
        symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation));

    private static bool CanJoin(INamedTypeSymbol part, CancellationToken cancellation) =>
        Declarations(part, cancellation).All(node => node is StructDeclarationSyntax { Modifiers: var modifiers }
            && modifiers.Any(SyntaxKind.PartialKeyword)
            && modifiers.All(modifier => modifier.Text is "partial" or "public" or "unsafe"));

    /// <summary>A primary constructor counts, since its parameters become fields and ours could not call it.</summary>
    private static bool ChangesLayout(INamedTypeSymbol part, CancellationToken cancellation) =>
        part.GetAttributes().Any(attribute => LayoutAttributes.Contains(attribute.AttributeClass?.Name))
        || Declarations(part, cancellation).Any(node => node.ChildNodes().OfType<ParameterListSyntax>().Any());

    private static bool HoldsData(ISymbol member, CancellationToken cancellation) => !member.IsStatic && member switch
    {
        IFieldSymbol => true,
        IEventSymbol => Declarations(member, cancellation).Any(node => node is VariableDeclaratorSyntax),
        _ => member.ContainingType.GetMembers().OfType<IFieldSymbol>()
            .Any(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, member)),
    };

    private static UserMember Describe(string? owner, MemberKind kind, ISymbol symbol) => new(
        owner,
        kind,
        symbol.Name,
        symbol switch
        {
            IMethodSymbol { Arity: 0 } method => $"{method.Name}({string.Join(", ", method.Parameters.Select(Signature))})",
            IPropertySymbol { IsIndexer: true } indexer => $"get_Item({string.Join(", ", indexer.Parameters.Select(Signature))})",
            _ => null,
        },
        Place.Of(symbol.Locations.First(location => location.IsInSource)));

    private static string Signature(IParameterSymbol parameter) =>
        (parameter.RefKind == RefKind.None ? "" : "ref ") + SimpleName(parameter.Type);

    /// <summary>
    /// The generated types do not exist yet, so only their names can be compared. <c>dynamic</c> is <c>object</c>.
    /// </summary>
    private static string SimpleName(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { TypeArguments: [var argument] } => $"{type.Name}<{SimpleName(argument)}>",
        IDynamicTypeSymbol => nameof(Object),
        _ => type.Name,
    };
}
