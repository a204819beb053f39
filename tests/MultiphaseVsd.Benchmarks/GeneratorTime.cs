using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MultiphaseVsd.Generator;

namespace MultiphaseVsd.Benchmarks;

/// <summary>The generator's own time for one asymmetric winding, with nothing cached.</summary>
public class GeneratorTime
{
    private Compilation compilation = null!;

    [Params(9, 90, 256)]
    public int Phases { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        string[] assemblies =
        [
            typeof(object).Assembly.Location,
            System.Reflection.Assembly.Load("System.Runtime").Location,
            typeof(Rotation).Assembly.Location
        ];
        compilation = CSharpCompilation.Create(
            "Host",
            [CSharpSyntaxTree.ParseText($"[MultiphaseVsd.VsdTransform(Phases = {Phases}, Asymmetric = true)] partial class W;")],
            assemblies.Select(path => MetadataReference.CreateFromFile(path)));
    }

    [Benchmark]
    public int Generate() => CSharpGeneratorDriver.Create(new VsdGenerator())
        .RunGenerators(compilation).GetRunResult().Results[0].GeneratedSources[0].SourceText.Length;
}
