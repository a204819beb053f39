using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MultiphaseVsd.Core.Diagnostics;

namespace MultiphaseVsd.Generator;

/// <summary>A location without its syntax tree, which must not stay in the cache.</summary>
internal sealed record Place(string Path, int TreeLength, TextSpan Span, LinePositionSpan Lines)
{
    public static Place Of(Location location) =>
        new(location.SourceTree!.FilePath, location.SourceTree.Length, location.SourceSpan, location.GetLineSpan().Span);

    public static Place Of(SyntaxNode node) => Of(node.GetLocation());

    public Location ToLocation(Compilation compilation) =>
        compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == Path && tree.Length == TreeLength) is { } found
            ? Location.Create(found, Span)
            : Location.Create(Path, Span, Lines);
}

/// <summary>A problem and where to show it.</summary>
internal sealed record Report(Problem Problem, Place Place);
