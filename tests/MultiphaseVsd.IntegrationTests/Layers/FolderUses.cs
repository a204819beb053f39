using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MultiphaseVsd.Tests.Layers;

/// <summary>Which folders use which, by what the compiler binds each expression to. A subfolder is a folder of its own.</summary>
internal sealed class FolderUses
{
    /// <summary>For each folder that uses another, one place where it does.</summary>
    private readonly Dictionary<(string User, string Used), string> examples = [];

    public FolderUses(params IEnumerable<Compilation> compilations)
    {
        foreach (var compilation in compilations)
        {
            foreach (var tree in compilation.SyntaxTrees)
            {
                Add(compilation.GetSemanticModel(tree));
            }
        }
    }

    /// <summary>The uses that lie on a cycle: those from which other uses lead back.</summary>
    public IEnumerable<string> Cycles =>
        from use in examples
        where ReachedFrom(use.Key.Used).Contains(use.Key.User)
        select use.Value;

    private static string FolderOf(SyntaxTree tree) => Path.GetDirectoryName(tree.FilePath)!;

    private void Add(SemanticModel model)
    {
        var tree = model.SyntaxTree;
        foreach (var expression in tree.GetRoot().DescendantNodes().OfType<ExpressionSyntax>())
        {
            var symbol = model.GetSymbolInfo(expression).Symbol;
            if (symbol is null or INamespaceSymbol)
            {
                continue;
            }

            foreach (var home in symbol.Locations.Select(location => location.SourceTree).OfType<SyntaxTree>())
            {
                if (FolderOf(home) != FolderOf(tree))
                {
                    examples.TryAdd((FolderOf(tree), FolderOf(home)), $"{tree.FilePath} uses {home.FilePath}");
                }
            }
        }
    }

    private HashSet<string> ReachedFrom(string start)
    {
        HashSet<string> reached = [];
        var waiting = new Stack<string>([start]);
        while (waiting.TryPop(out var folder))
        {
            foreach (var (user, used) in examples.Keys)
            {
                if (user == folder && reached.Add(used))
                {
                    waiting.Push(used);
                }
            }
        }

        return reached;
    }
}
