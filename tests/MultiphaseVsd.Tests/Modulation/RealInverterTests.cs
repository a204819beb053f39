using System.Numerics;

namespace MultiphaseVsd.Tests.Modulation;

[VsdTransform(Phases = 5), VsdOpenPhase, VsdModulation]
internal static partial class FiveLegs;

public class RealInverterTests
{
    internal static readonly (Spec Spec, VsdNeutral Neutral)[] Windings =
    [
        (new(3), VsdNeutral.PerSet),
        (new(4, Asymmetric: true), VsdNeutral.Independent),
        (new(6, Asymmetric: true) { PhaseDegrees = [0, 30, 120, 150, 240, 270] }, VsdNeutral.PerSet),
        (new(9, Asymmetric: true), VsdNeutral.Common),
        (new(11), VsdNeutral.Independent),
        (new(15, Asymmetric: true), VsdNeutral.PerSet),
        (new(36, Asymmetric: true), VsdNeutral.PerSet),
        (new(66, Asymmetric: true), VsdNeutral.PerSet),
    ];

    [Fact]
    public void C_sharp_matches_the_oracle_in_single_precision() => AssertEveryWinding<float>(VsdPrecision.Single);

    [Fact]
    public void C_sharp_matches_the_oracle_in_double_precision() => AssertEveryWinding<double>(VsdPrecision.Double);

    [Theory]
    [InlineData(VsdInjection.MinMax, 1, 1, 0.7, 0.3, 0.2)]
    [InlineData(VsdInjection.ClampLow, 1, 1, 0.6, 0.2, 0.1)]
    [InlineData(VsdInjection.None, 2, 0.5, 0.8, 0.4, 0.3)]
    public void Three_phases_lie_between_the_limits(VsdInjection injection, float size, double scale, params double[] duties)
    {
        var inverter = new ThreeLegs.Inverter(100) { LowestDuty = 0.1f, HighestDuty = 0.8f };
        Assert.Equal(scale, ThreeLegs.Modulate(size * new ThreeLegs.Abc(30, -10, -20), inverter, out var duty, injection), 1e-6);
        Known.AssertFields(duty, duties, 1e-6);
    }

    [Fact]
    public void An_open_leg_takes_no_room()
    {
        var five = new FiveLegs.Inverter(100) { LowestDuty = 0.1f, HighestDuty = 0.8f, OpenLegs = FiveLegs.Phase.A };
        var first = new FiveLegs.Abc(90, 20, -10, -30, 0);
        Assert.Equal(1, FiveLegs.Modulate(first, five, out var duty));
        Known.AssertFields(duty, [0.5, 0.7, 0.4, 0.2, 0.5], 1e-6);
        Assert.Equal(0.25, FiveLegs.Headroom(first, new(0, 40, 0, -40, 0), five), 1e-6);
        Assert.Equal("{ DcVoltage = 100, LowestDuty = 0.1, HighestDuty = 0.8, OpenLegs = A }", OddCulture.Run(five.ToString));

        var six = new SixLegs.Inverter(100) { LowestDuty = 0.1f, HighestDuty = 0.8f, OpenLegs = SixLegs.Phase.A1 };
        Assert.Equal(0.5, SixLegs.Modulate(new(200, 10, -10, 70, 0, -70), six, out var both), 1e-6);
        Known.AssertFields(both, [0.5, 0.5, 0.4, 0.8, 0.45, 0.1], 1e-6);
    }

    [Fact]
    public void Shunts_rebuild_the_first_of_the_highest_duties() => Assert.Equal(
        new(3, 2, -5, 1, 3, -4), SixLegs.FromShunts(new(float.NaN, 2, -5, 1, 3, 99), new(0.8f, 0.8f, 0.1f, 0.2f, 0.5f, 0.7f)));

    [Fact]
    public void Generic_code_reaches_it_and_nothing_allocates()
    {
        static (float, float, float) Use<TAbc>(TAbc first, TAbc second)
            where TAbc : struct, IVsdModulation<TAbc, float>
        {
            TAbc.Modulate(first, 100, 0.1f, 0.8f, openLegs: 1, out var duty, VsdInjection.ClampLow);
            return (duty[3], TAbc.Headroom(first, second, 100, 0.125f, 0.875f, openLegs: 1), TAbc.FromShunts(first, duty)[1]);
        }

        var (first, second) = (new FiveLegs.Abc(90, 20, -10, -30, 0), new FiveLegs.Abc(0, 50, 0, -50, 0));
        Assert.Equal((0.1f, 0.25f, -50), Use(first, second));
        Assert.Equal(0, Allocation.PerCall(() => Use(first, second)));
    }

    [Theory]
    [InlineData("§ partial class Inverter;")]
    [InlineData("§ partial class W { public class Inverter { public int Own = 1; } static int Use(Inverter x) => x.Own; }")]
    [InlineData("§ partial class W { public partial struct Inverter(int own) { public int Own => own; } }")]
    [InlineData("§ partial class W { public static int Inverter => 1; public static int FromShunts(in Abc a, in Abc b) => 1; }")]
    [InlineData("class Inverter { public int Own => 1; } § partial class W { static int Use(Inverter x) => x.Own; }")]
    [InlineData(
        "namespace Inverter { class Gate; } § partial class W; partial class W { static object Use() => new Inverter.Gate(); }")]
    [InlineData("partial class O { static int Inverter => 1; static int FromShunts() => 1; " +
        "§ partial class W { int Use() => Inverter + FromShunts(); } }")]
    [InlineData("class B { public int Inverter => 1; } § partial class W : B; class U { int Use(W w) => w.Inverter; }")]
    [InlineData("§ partial class W { " +
        "public static int Modulate(in Abc v, in Inverter i, out Abc d, VsdInjection j) { d = v; return 1; } }")]
    [InlineData("class Inverter; § partial class W { static float Use() => Modulate(default, new W.Inverter(1), out _); }")]
    public void Its_members_yield_to_the_user_s_own(string source) =>
        Compiler.Default.Run(source.Replace("§", "[VsdTransform(Phases = 3), VsdModulation]")).Clean();

    [Fact]
    public void The_text_of_a_class_called_Inverter_compiles() => Assert.Empty(new Compiler { Prelude = "" }
        .Run(Vsd.Output("csharp", "--name", "Inverter", "--phases", "3", "--modulation")).CompilerComplaints);

    [Fact]
    public void The_manual_s_loop_does_not_latch_as_one_that_holds_does()
    {
        static double FinalCurrent(string page, Convention convention)
        {
            const string Adapter = """
                static class Adapter
                {
                    static readonly CurrentLoop Loop = new();
                    public static void Step(float[] currents, double theta, float q, float[] duties) => Loop
                        .Step(new(currents), new() { Q = q }, Rotation.FromRadians(theta), new SixPhase.Inverter(40))
                        .CopyTo(duties);
                }
                """;
            var types = page[page.IndexOf("class CurrentLoop", StringComparison.Ordinal)..];
            var adapter = Compiler.Default.Run("using System;" + convention.Into(types), Adapter).Load().GetType("Adapter")!;
            var step = adapter.GetMethod("Step")!.CreateDelegate<Action<float[], double, float, float[]>>();
            return LatchCase.FinalCurrent(
                (currents, theta, q, duties) => step(currents, theta + convention.Lead, (float)(q * convention.Gain(6)), duties));
        }

        var loop = Guide.Blocks("modulation.md", "csharp")[0];
        Assert.All(Convention.All, convention => Assert.InRange(FinalCurrent(loop, convention), 0, 0.1));
        Assert.InRange(FinalCurrent(loop.Replace("integral +=", "if (scale == 1) integral +="), Convention.All[0]), 5, 8);
    }

    private static void AssertEveryWinding<T>(VsdPrecision precision)
        where T : IFloatingPointIeee754<T>
    {
        foreach (var (winding, neutral) in Windings)
        {
            var spec = winding with { Precision = precision };
            var adapter = new InverterAdapter(spec, neutral);
            var type = Compiler.Default.Load(spec.Attribute + adapter.Class("W")).GetType("W")!;
            adapter.AssertAnswers(type.GetMethod(InverterAdapter.Method)!.CreateDelegate<Call<T>>());
        }
    }
}
