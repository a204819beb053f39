using System.Runtime.CompilerServices;

namespace MultiphaseVsd.Tests.Generator;

public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Fact]
    public Task Three_phases() => Snapshot("[VsdTransform(Phases = 3)] static partial class ThreePhase;");

    [Fact]
    public Task Four_phases_with_options() => Snapshot("""
        namespace Plant;
        partial record struct Drive<T>
        {
            [VsdTransform(Phases = 4, Asymmetric = true, Precision = VsdPrecision.Double, Alignment = VsdAlignment.QAxis, FrameSpeeds = [1, -3])]
            [VsdOpenPhase(Neutral = VsdNeutral.Independent)]
            partial class Stator;
        }
        """);

    private static Task Snapshot(string source) => Verify(Compiler.Default.Run(source).Clean().Driver).UseDirectory("Snapshots");
}
