using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Diagnostics;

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

        var types = Outwards(type).Reverse().Select(Describe);
        return new(new(namespaces), new(types)) { Warnings = new(Obsolescence.Ids(type)) };
    }

    /// <summary>Why another file cannot add to the class, if it cannot.</summary>
    public static Report? FindObstacle(INamedTypeSymbol type, CancellationToken cancellation)
    {
        foreach (var part in Outwards(type))
        {
            var declarations = part.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation));
            foreach (var declaration in declarations.OfType<BaseTypeDeclarationSyntax>())
            {
                if (FindObstacle(type, part, declaration.Modifiers) is { } problem)
                {
                    return new(problem, Place.Of(declaration.Identifier.GetLocation()));
                }
            }
        }

        return null;
    }

    private static Problem? FindObstacle(INamedTypeSymbol type, INamedTypeSymbol part, SyntaxTokenList modifiers)
    {
        if (type.TypeKind != TypeKind.Class)
        {
            return HostProblems.NotAClass(type.Name);
        }

        if (part.Name == "" || part.TypeParameters.Any(parameter => parameter.Name == ""))
        {
            return HostProblems.Unnamed();
        }

        if (modifiers.Any(modifier => modifier.ValueText == "file"))
        {
            return HostProblems.FileLocal(part.Name);
        }

        return modifiers.Any(SyntaxKind.PartialKeyword) ? null : HostProblems.NotPartial(part.Name, type.Name);
    }

    private static HostType Describe(INamedTypeSymbol type) =>
        new(Keywords(type), type.Name, new(type.TypeParameters.Select(parameter => parameter.Name)));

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
