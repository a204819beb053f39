using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MultiphaseVsd.Tests.Layers;

public class LayerTests
{
    /// <summary>The one error to expect: the generator of regular expressions has not filled in its partial methods.</summary>
    private const string MissingImplementation = "CS8795";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    [Theory]
    [InlineData("runtime/MultiphaseVsd")]
    [InlineData("generator/MultiphaseVsd.Core")]
    [InlineData("generator/MultiphaseVsd.Generator")]
    [InlineData("generator/ToolLibraries/MultiphaseVsd.Backends")]
    [InlineData("generator/ToolLibraries/MultiphaseVsd.MatrixFiles")]
    [InlineData("generator/ToolLibraries/MultiphaseVsd.Recordings")]
    [InlineData("generator/MultiphaseVsd.Tool")]
    public void No_folders_use_each_other(string project)
    {
        var root = Path.Combine(Scratch.Checkout, project);
        var files = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path: Path.GetRelativePath(root, path), Text: File.ReadAllText(path)))
            .Where(file => file.Path.Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))
            .ToList();

        // The code of every target counts.
        var name = Path.GetFileName(project);
        string[][] targets = [["NET", "NET10_0_OR_GREATER"], ["NET", "NET8_0"], []];
        var cycles = new FolderUses([.. targets.Select(symbols => Compile(name, files, symbols))]).Cycles.ToList();
        Assert.True(cycles.Count == 0, string.Join('\n', cycles));
    }

    [Fact]
    public void A_cycle_is_found_through_the_root_a_subfolder_and_an_extension_method()
    {
        var compilation = Compile("Tangled", [
            ("A.cs", "class A { B b; }"),
            ("b/B.cs", "class B { int size = 1.Twice(); }"),
            ("b/c/C.cs", "static class C { public static int Twice(this int x) => new A().GetHashCode(); }"),
            ("d/D.cs", "class D : A { }"),
        ]);
        Assert.Equal(["A.cs uses b/B.cs", "b/B.cs uses b/c/C.cs", "b/c/C.cs uses A.cs"], new FolderUses(compilation).Cycles);
    }

    /// <summary>The tests refer to all that the projects refer to. Every name must bind, or a use could go unseen.</summary>
    private static CSharpCompilation Compile(string name, List<(string Path, string Text)> files, params string[] symbols)
    {
        var parse = new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: symbols);
        var trees = files.Append((Path: "Usings.cs", Text: ImplicitUsings))
            .Select(file => CSharpSyntaxTree.ParseText(file.Text, parse, file.Path)).ToList();
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => IsBeneath(Path.GetFileNameWithoutExtension(path), name))
            .Select(path => MetadataReference.CreateFromFile(path));
        var isProgram = trees.Exists(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement));
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);

        var compilation = CSharpCompilation.Create(name, trees, references, options);
        var errors = compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Empty(errors.Where(error => error.Id != MissingImplementation).Select(error => error.ToString()));
        return compilation;
    }

    /// <summary>Of our own assemblies, the runtime stands apart, and nothing refers to the tool or the tests.</summary>
    private static bool IsBeneath(string assembly, string project) =>
        !assembly.StartsWith("MultiphaseVsd", StringComparison.Ordinal)
            || (assembly is not ("MultiphaseVsd" or "MultiphaseVsd.Tool" or "MultiphaseVsd.Tests") && assembly != project);
}
