using System.Text.RegularExpressions;
using MultiphaseVsd.Tests.Transforms;

namespace MultiphaseVsd.Tests.Firmware;

public sealed partial class FloatingHeaderTests
{
    [TheoryWith("gcc")]
    [InlineData("2a")]
    [InlineData("3")]
    [InlineData("6a")]
    [InlineData("9a")]
    [InlineData("16")]
    [InlineData("45a")]
    public void Matches_the_formula_in_float_and_double(string winding)
    {
        AssertExact(Spec.Parse(winding));
        AssertExact(Spec.Parse(winding) with { Precision = VsdPrecision.Double });
    }

    [FactWith("gcc")]
    public void Matches_the_formula_under_any_options()
    {
        Spec[] extremes = [new(3) { FrameSpeeds = [0] }, new(7) { FrameSpeeds = [99, -64, 63], Alignment = VsdAlignment.QAxis }];
        foreach (var spec in Spec.Some(mostPhases: 18, count: 10, seed: 7).Concat(extremes))
        {
            AssertExact(spec);
        }
    }

    [Fact]
    public void Usual_names_that_spell_a_keyword_gain_an_underscore() => Assert.Contains(
        "float if_;", Vsd.Output("c", "--name", "m", "--phases", "9", "--phase-degrees", "320,200,0,40,80,120,160,240,280"));

    [FactWith("gcc")]
    public void The_look_up_fills_every_set_s_plane()
    {
        using var bench = new Workbench("single");
        bench.Generate(Spec.Parse("6a") with { Planes = VsdPlanes.PerSet }, "--max-open-phases", "1");
        var phases = bench.Run(
            "m_post_fault_t fault; (void)m_try_get_post_fault(M_PHASE_C2, M_MINIMUM_LOSS, &fault); " +
            "GIVE(m_abc_t, m_alphabeta_to_abc(m_post_fault_reference(fault, 0.5f, -2.0f)));",
            []).ToArray();
        var whole = Six.ToAlphaBeta(new Six.Abc(Array.ConvertAll(phases, value => (float)value)));
        Assert.Equal([0, 0.5, -2], new[] { phases[5], whole.Alpha, whole.Beta }.Select(value => Math.Round(value, 5) + 0));
    }

    [FactWith("gcc")]
    public void A_file_s_name_stays_in_the_comment_that_gives_the_command()
    {
        using var bench = new Workbench("single");
        var matrix = bench.Scratch.Write("a*/b??/*it's\n.txt", "1 0 0\n0 2 0\n0 1 3");
        var header = Vsd.Output("c", "--name", "m", "--matrix", matrix);
        bench.Scratch.Write("m.h", header);
        Assert.Contains("\n * Made by: vsd c --name m --matrix '", header);
        Assert.Equal([6], bench.Run("LOAD(m_abc_t, x); GIVE(value_t, m_abc_to_alphabeta(x).row3);", [0, 0, 3], "-std=c99"));
    }

    [FactWith("gcc")]
    public void The_look_up_gives_the_same_values_as_in_C_sharp()
    {
        using var bench = new Workbench("single");
        bench.Generate(Spec.Parse("6a"), "--max-open-phases", "2");
        const string LookUps = """
            for (unsigned open = 0; open < 130; open++)
                for (int strategy = 0; strategy < 2; strategy++)
                {
                    m_post_fault_t fault;
                    GIVE(value_t, (value_t)m_try_get_post_fault(open, strategy ? M_MAXIMUM_TORQUE : M_MINIMUM_LOSS, &fault));
                    GIVE(value_t, fault.derating);
                    GIVE(value_t, fault.loss_factor);
                    GIVE(m_alphabeta_t, m_post_fault_reference(fault, 0.5f, -2.0f));
                }
            GIVE(value_t, M_PHASE_C2);
            """;
        List<double> expected = [];
        for (var index = 0; index < 260; index++)
        {
            var found = Six.TryGetPostFault((Six.Phase)(index / 2), (VsdFaultStrategy)(index % 2), out var fault);
            expected.AddRange([found ? 1 : 0, fault.Derating, fault.LossFactor]);
            expected.AddRange(Enumerable.Range(0, 6).Select(field => (double)fault.Reference(0.5f, -2)[field]));
        }

        Assert.Equal([.. expected, (double)Six.Phase.C2], bench.Run(LookUps, []));
    }

    [TheoryWith("arm-none-eabi-gcc")]
    [MemberData(nameof(ProgramTests.Fftw), MemberType = typeof(ProgramTests))]
    public void Keeps_its_operation_count_on_microcontrollers(string winding, int fftw)
    {
        using var bench = new Workbench("single");
        var spec = Spec.Parse(winding);
        bench.Generate(spec);
        foreach (var (source, target) in new[] { ("abc", "alphabeta"), ("alphabeta", "abc") })
        {
            bench.Scratch.Write(
                "one.c", $"#include \"m.h\"\nm_{target}_t one(m_{source}_t x) {{ return m_{source}_to_{target}(x); }}\n");

            // FFTW's counts take an FMA as one step. The Cortex-M4 has it; on the Cortex-R5, gcc shares products instead.
            var dense = new Oracle(spec).Forward.Sum(row => row.Count(entry => entry != 0));
            foreach (var (processor, most) in new[] { ("-mcpu=cortex-m4", fftw + spec.Phases), ("-mcpu=cortex-r5", dense - 1) })
            {
                var assembly = bench.Scratch.Run(
                    ["arm-none-eabi-gcc", processor, "-std=c99", "-mfloat-abi=hard", "-O2", "-S", "-o", "-", "one.c"]);
                Assert.InRange(Arithmetic().Count(assembly), spec.Phases, most);
                Assert.DoesNotMatch(@"\.f64|\tbl\t", assembly);
            }
        }
    }

    [GeneratedRegex(@"\tv(add|sub|neg|n?mul|n?ml[as]|fn?m[as])\.f32")]
    private static partial Regex Arithmetic();

    private static void AssertExact(Spec spec)
    {
        using var bench = new Workbench(spec.IsSingle ? "single" : "double");
        bench.Generate(spec);
        var oracle = new Oracle(spec);
        List<Samples> conversions = [];
        var program = "";
        foreach (var (source, target) in Subject.ConversionsOf(oracle))
        {
            var (from, to) = (Workbench.Word(source), Workbench.Word(target));
            var angle = source == "Dq" || target == "Dq" ? ", theta" : "";
            conversions.Add(new Samples(spec, oracle, source, target));
            program += $"for (int i = 0; i < {conversions[^1].All.Count}; i++) " +
                $"{{ LOAD(m_{from}_t, x); LOAD(value_t, theta); GIVE(m_{to}_t, m_{from}_to_{to}(x{angle})); }}\n";
        }

        var input = conversions.SelectMany(samples => samples.All).SelectMany(sample => sample.Input.Append(sample.Theta));
        var actual = bench.Run(program, input, "-std=c99", "-O1");
        foreach (var samples in conversions)
        {
            for (var index = 0; index < samples.All.Count * spec.Phases; index++)
            {
                samples.AssertResult(index / spec.Phases, index % spec.Phases, actual.Dequeue(), "C");
            }
        }
    }
}
