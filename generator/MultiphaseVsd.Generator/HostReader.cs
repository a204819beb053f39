using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultiphaseVsd.Core.CSharp;

namespace MultiphaseVsd.Generator;

/// <summary>Reads the class and what contains it.</summary>
internal static class HostReader
{
    public static Host Read(INamedTypeSymbol type)
    {
        var namespaces = new Stack<string>();
        for (var space = type.ContainingNamespace; !space.IsGlobalNamespace; space = space.ContainingNamespace)
        {
            namespaces.Push(space.Name);
        }

        return new(
            new(namespaces),
            new(Outwards(type).Reverse().Select(
                part => new HostType(Keywords(part), part.Name, new(part.TypeParameters.Select(parameter => parameter.Name))))));
    }

    /// <summary>Why another file cannot add to the class, if it cannot.</summary>
    public static Report? FindObstacle(INamedTypeSymbol type, CancellationToken cancellation)
    {
        foreach (var part in Outwards(type))
        {
            foreach (var declaration in part.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation))
                .OfType<BaseTypeDeclarationSyntax>())
            {
                var problem = declaration switch
                {
                    _ when type.TypeKind != TypeKind.Class => HostProblems.NotAClass(type.Name),
                    _ when part.Name == "" || part.TypeParameters.Any(parameter => parameter.Name == "") =>
                        HostProblems.Unnamed(),
                    _ when declaration.Modifiers.Any(modifier => modifier.ValueText == "file") =>
                        HostProblems.FileLocal(part.Name),
                    _ when !declaration.Modifiers.Any(SyntaxKind.PartialKeyword) => HostProblems.NotPartial(part.Name, type.Name),
                    _ => null,
                };
                if (problem is not null)
                {
                    return new(problem, Place.Of(declaration.Identifier.GetLocation()));
                }
            }
        }

        return null;
    }

    private static IEnumerable<INamedTypeSymbol> Outwards(INamedTypeSymbol type)
    {
        for (var part = type; part is not null; part = part.ContainingType)
        {
            yield return part;
        }
    }

    private static string Keywords(INamedTypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Interface } => "partial interface",
        { TypeKind: TypeKind.Struct } => type.IsRecord ? "partial record struct" : "partial struct",
        _ => type.IsRecord ? "partial record" : "partial class",
    };
}
