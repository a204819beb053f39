using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MultiphaseVsd.Generator;

namespace MultiphaseVsd.Tests.Support;

/// <summary>The generator's run on some source files, and the compilation that results.</summary>
internal sealed record Generated(
    GeneratorDriver Driver, Compilation Input, Compilation Output, ImmutableArray<Diagnostic> Diagnostics)
{
    public IEnumerable<string> Texts => Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString());

    public string Whole => string.Concat(Texts);

    public IEnumerable<Diagnostic> CompilerComplaints =>
        Output.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);

    /// <summary>Nothing warns, and an unrelated edit regenerates nothing.</summary>
    public Generated Clean() => Clean(CompilerComplaints);

    /// <summary>Both at once, so that the methods are compiled once only.</summary>
    public Assembly CleanAndLoad(AssemblyLoadContext? context = null)
    {
        using var stream = new MemoryStream();
        Clean(Output.Emit(stream).Diagnostics);
        stream.Position = 0;
        return (context ?? new AssemblyLoadContext(null)).LoadFromStream(stream);
    }

    private Generated Clean(IEnumerable<Diagnostic> ofCompiler)
    {
        var warnings = Diagnostics.Concat(ofCompiler).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        Assert.Empty(warnings.Select(diagnostic => diagnostic.ToString()));
        Assert.NotEmpty(Texts);
        var edited = Input.AddSyntaxTrees(
            CSharpSyntaxTree.ParseText("class Unrelated { }", (CSharpParseOptions)Input.SyntaxTrees.First().Options));
        Assert.All(Reasons(edited), reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
        return this;
    }

    /// <summary>Why each file was or was not written again for another compilation.</summary>
    public List<IncrementalStepRunReason> Reasons(Compilation next) =>
    [
        .. Driver.RunGenerators(next).GetRunResult().Results.Single().TrackedOutputSteps.Values
            .SelectMany(steps => steps).SelectMany(step => step.Outputs).Select(output => output.Reason),
    ];

    public async Task<ImmutableArray<Diagnostic>> Analyze(DiagnosticAnalyzer analyzer) =>
        await Output.WithAnalyzers([analyzer]).GetAnalyzerDiagnosticsAsync();

    public byte[] Image()
    {
        using var stream = new MemoryStream();
        var result = Output.Emit(stream);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics.Take(5)));
        return stream.ToArray();
    }

    public Assembly Load(AssemblyLoadContext? context = null) =>
        (context ?? new AssemblyLoadContext(null)).LoadFromStream(new MemoryStream(Image()));
}

/// <summary>Compiles in memory, with every warning on.</summary>
internal sealed record Compiler
{
    private static readonly MetadataReference[] Framework =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Append(Assembly.Load("netstandard").Location)
            .Where(path => !path.Contains("Native", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static Compiler Default { get; } = new();

    public string Name { get; init; } = "Host";

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public DocumentationMode Documentation { get; init; } = DocumentationMode.Diagnose;

    public NullableContextOptions Nullable { get; init; } = NullableContextOptions.Enable;

    public string[] Symbols { get; init; } = ["NET5_0_OR_GREATER", "NET8_0_OR_GREATER", "NET10_0_OR_GREATER"];

    public MetadataReference[] References { get; init; } = [MetadataReference.CreateFromFile(typeof(Rotation).Assembly.Location)];

    /// <summary>What each file starts with.</summary>
    public string Prelude { get; init; } = "using MultiphaseVsd;\n";

    public bool AllowsUnsafe { get; init; }

    /// <summary>The diagnostics that are switched off, as by NoWarn.</summary>
    public string[] NoWarn { get; init; } = [];

    public bool HasJson { get; init; } = true;

    /// <summary>Compiles a class beside the generator's code for it, or beside a text that stands for that code.</summary>
    public Assembly Load(string source, string? text = null, AssemblyLoadContext? context = null)
    {
        if (text is null)
        {
            return Run(source).CleanAndLoad(context);
        }

        var beside = (this with { Prelude = "" }).Run(Prelude + source, text);
        Assert.Empty(beside.CompilerComplaints);
        return beside.Load(context);
    }

    public Generated Run(params string[] sources)
    {
        var parse = new CSharpParseOptions(Language, Documentation, preprocessorSymbols: Symbols);
        var trees = sources.Select((source, index) =>
            CSharpSyntaxTree.ParseText(Prelude + source, parse, $"File{index}.cs")).ToList();
        var kind = trees.Exists(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement))
            ? OutputKind.ConsoleApplication
            : OutputKind.DynamicallyLinkedLibrary;
        var input = CSharpCompilation.Create(
            Name,
            trees,
            [.. Framework.Where(reference => HasJson || !reference.Display!.Contains("Json")), .. References],
            new(
                kind,
                optimizationLevel: OptimizationLevel.Release,
                checkOverflow: true,
                allowUnsafe: AllowsUnsafe,
                warningLevel: 9999,
                specificDiagnosticOptions: NoWarn.ToDictionary(id => id, _ => ReportDiagnostic.Suppress),
                nullableContextOptions: Nullable));
        var driver = CSharpGeneratorDriver
            .Create(
                [new VsdGenerator().AsSourceGenerator()],
                parseOptions: parse,
                driverOptions: new(default, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(input, out var output, out var diagnostics);
        Assert.Null(driver.GetRunResult().Results.Single().Exception);
        return new(driver, input, output, diagnostics);
    }
}
