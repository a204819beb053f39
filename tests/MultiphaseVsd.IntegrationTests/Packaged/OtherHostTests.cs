using System.IO.Compression;
using System.Numerics;

namespace MultiphaseVsd.Tests.Packaged;

/// <summary>The conversions, built from the package, hold their bound on other runtimes and processors.</summary>
[Collection(nameof(Packages))]
public class OtherHostTests(Packages packages)
{
    /// <summary>Between them: each precision with plain and buffered angles, and unrolled, tiled and tabulated kernels.</summary>
    private static readonly Spec[] Specs =
    [
        new(9, true),
        new(3) { Precision = VsdPrecision.Double },
        new(5) { FrameSpeeds = [1, -3], Alignment = VsdAlignment.QAxis },
        new(32, true) { FrameSpeeds = [1, 0, 5], Precision = VsdPrecision.Double },
        new(47),
        new(21, true),
    ];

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

    /// <summary>Each setting takes the vector paths down a step: to 128 bits with no fused step, and to none.</summary>
    [Fact]
    public void On_Net8()
    {
        var program = Publish("net8", "<TargetFramework>net8.0</TargetFramework><SelfContained>true</SelfContained>");
        AssertAll(program);
        AssertAll("DOTNET_EnableFMA=0", program);
        AssertAll("DOTNET_EnableHWIntrinsic=0", program);
    }

    private static void AssertAll<T>(GuestProcess guest, string type, Spec spec)
        where T : struct, IFloatingPointIeee754<T>
    {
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
        foreach (var (index, spec) in Specs.Index())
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
        var classes = Specs.Select((spec, index) => Adapters.Class($"W{index}", spec));
        Scratch.Write($"{name}/Windings.cs", "using MultiphaseVsd;\n" + string.Concat(classes));
        var project = packages.Project(name, "<OutputType>Exe</OutputType>" + properties, Packages.Program("Guest.cs"));
        return packages.Publish(project);
    }
}
