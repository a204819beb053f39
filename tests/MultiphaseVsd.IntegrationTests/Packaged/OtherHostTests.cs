using System.IO.Compression;
using System.Numerics;
using MultiphaseVsd.Tests.Modulation;

namespace MultiphaseVsd.Tests.Packaged;

/// <summary>Every form of code, built from the package, holds its bound on other runtimes and processors.</summary>
[Collection(nameof(Packages))]
public class OtherHostTests(Packages packages)
{
    private Scratch Scratch => packages.Scratch;

    /// <summary>Without <c>float32</c>, Mono computes floats in double until they are cast or stored, as x87 code does.</summary>
    [TheoryWith("mono")]
    [InlineData("net472", "-O=float32")]
    [InlineData("net472", "-O=-float32")]
    [InlineData("netstandard2.0", "-O=float32")]
    [InlineData("netstandard2.0", "-O=-float32")]
    public void On_Mono(string build, string floats)
    {
        var program = Publish("mono", "<TargetFramework>net472</TargetFramework><LangVersion>7.3</LangVersion>");
        using var package = packages.Open();
        var library = Path.Combine(Path.GetDirectoryName(program)!, "MultiphaseVsd.dll");
        package.GetEntry($"lib/{build}/MultiphaseVsd.dll")!.ExtractToFile(library, overwrite: true);
        AssertAll("mono", floats, program + ".exe");
    }

    [TheoryWith("qemu-aarch64", "arm64-libraries")]
    [InlineData("net8.0")]
    [InlineData("net10.0")]
    public void On_Arm64(string framework)
    {
        var program = Publish($"arm64-{framework}", $"""
            <TargetFramework>{framework}</TargetFramework>
            <RuntimeIdentifier>linux-arm64</RuntimeIdentifier>
            <SelfContained>true</SelfContained>
            <InvariantGlobalization>true</InvariantGlobalization>
            """);
        AssertAll("DOTNET_EnableWriteXorExecute=0", "qemu-aarch64", "-L", OptionalTools.Arm64Root, program);
    }

    /// <summary>Each setting takes SIMD down a step: to 128 bits without FMA, and then to no intrinsics at all.</summary>
    [Theory]
    [InlineData("net8.0", "DOTNET_EnableFMA=0")]
    [InlineData("net10.0", "DOTNET_EnableAVX2=0")]
    public void On_x64(string framework, string withoutFma)
    {
        var program = Publish(framework, $"<TargetFramework>{framework}</TargetFramework><SelfContained>true</SelfContained>");
        AssertAll(program);
        AssertAll(withoutFma, program);
        AssertAll("DOTNET_EnableHWIntrinsic=0", program);
    }

    private static InverterAdapter InverterOf(Spec spec) => new(spec, Forms.NeutralOf(spec));

    private static void AssertAll<T>(GuestProcess guest, string type, Spec spec)
        where T : struct, IFloatingPointIeee754<T>
    {
        InverterOf(spec).AssertAnswers(guest.Method<T>(type, InverterAdapter.Method));
        var oracle = new Oracle(spec);
        foreach (var (source, target) in Subject.ConversionsOf(oracle))
        {
            var samples = new Samples(spec, oracle, source, target);
            foreach (var layout in Subject.Layouts((source, target)))
            {
                Accuracy.AssertCall(samples, guest.Method<T>(type, Adapters.Name(source, target, layout)), layout, $"{layout}");
            }
        }
    }

    private void AssertAll(params string[] command)
    {
        using var guest = new GuestProcess(Scratch.Command(command));
        foreach (var (index, spec) in Forms.Witnesses.Index())
        {
            if (spec.IsSingle)
            {
                AssertAll<float>(guest, $"W{index}", spec);
            }
            else
            {
                AssertAll<double>(guest, $"W{index}", spec);
            }
        }
    }

    private string Publish(string name, string properties)
    {
        var classes = Forms.Witnesses.Select(
            (spec, index) => spec.Attribute + Adapters.Class($"W{index}", spec) + InverterOf(spec).Class($"W{index}"));
        Scratch.Write($"{name}/Windings.cs", "using MultiphaseVsd;\n" + string.Concat(classes));
        var project = packages.Project(name, "<OutputType>Exe</OutputType>" + properties, Packages.Program("Guest.cs"));
        return packages.Publish(project);
    }
}
