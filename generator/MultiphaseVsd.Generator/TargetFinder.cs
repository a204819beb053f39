using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultiphaseVsd.Core;

namespace MultiphaseVsd.Generator;

/// <summary>Finds every type that has one of our attributes.</summary>
/// <remarks>
/// Before Roslyn 4.8, a step that gains a result ahead of its others shifts the compiler's cache, so that a class loses its code
/// or gets it twice. The compiler's own search for attributes is made of such steps, and those versions must do without it.
/// </remarks>
internal static class TargetFinder
{
    private static readonly bool CanSearch = typeof(Compilation).Assembly.GetName().Version >= new Version(4, 8);

    public static IncrementalValueProvider<EquatableArray<Target>> Find(IncrementalGeneratorInitializationContext context) =>
        CanSearch
            ? Attributes.All.Select(attribute => Search(context, attribute)).Aggregate(Concat)
            : context.CompilationProvider.Select(ReadEveryType);

    private static IncrementalValueProvider<EquatableArray<Target>> Search(
        IncrementalGeneratorInitializationContext context, string attribute) => context.SyntaxProvider
        .ForAttributeWithMetadataName(attribute, (node, _) => node is BaseTypeDeclarationSyntax, ReadOnce)
        .Collect()
        .Select((found, _) => found.OfType<Target>().ToEquatable());

    private static IncrementalValueProvider<EquatableArray<Target>> Concat(
        IncrementalValueProvider<EquatableArray<Target>> left, IncrementalValueProvider<EquatableArray<Target>> right) =>
        left.Combine(right).Select((pair, _) => pair.Left.Concat(pair.Right).ToEquatable());

    /// <summary>A class is found for each attribute on each of its parts. Only the first of these counts.</summary>
    private static Target? ReadOnce(GeneratorAttributeSyntaxContext found, CancellationToken cancellation)
    {
        var isFirst = Attributes.Ours(found.TargetSymbol) is [[var first, ..], ..]
            && found.Attributes.Contains(first)
            && found.TargetNode.Span.Contains(first.ApplicationSyntaxReference!.Span);
        return isFirst
            ? TargetReader.Read((INamedTypeSymbol)found.TargetSymbol, found.SemanticModel.Compilation, cancellation)
            : null;
    }

    private static EquatableArray<Target> ReadEveryType(Compilation compilation, CancellationToken cancellation) => compilation
        .GetSymbolsWithName(_ => true, SymbolFilter.Type, cancellation).OfType<INamedTypeSymbol>()
        .Where(type => type.TypeKind != TypeKind.Delegate && Attributes.Ours(type).Count > 0)
        .Select(type => TargetReader.Read(type, compilation, cancellation)).ToEquatable();
}
