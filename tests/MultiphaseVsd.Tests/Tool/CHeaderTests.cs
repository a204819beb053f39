using System.Globalization;
using System.Text.RegularExpressions;
using MultiphaseVsd.Tests.Transforms;

namespace MultiphaseVsd.Tests.Tool;

public sealed partial class CHeaderTests : IDisposable
{
    private static readonly string[] Strict =
        ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wdouble-promotion", "-Wshadow", "-Werror", "-O2"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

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
        foreach (var spec in Spec.Any(mostPhases: 18).Take(10, seed: 7).Append(new(3) { FrameSpeeds = [0] }))
        {
            AssertExact(spec);
        }
    }

    [FactWith("g++")]
    public void Two_headers_share_a_file_of_C_plus_plus()
    {
        scratch.Write("a.h", Vsd.Output(
            "c",
            "--phases",
            "9",
            "--asymmetric",
            "--name",
            "uz_9ph",
            "--function-prefix",
            "uz_transformation_9ph",
            "--max-open-phases",
            "1"));
        scratch.Write("b.h", Vsd.Output(
            "c", "--phases", "2", "--asymmetric", "--name", "two", "--precision", "double", "--neutral", "independent"));
        scratch.Write("c.h", Vsd.Output("c", "--phases", "6", "--name", "six"));
        scratch.Write("main.cpp", """
            #include "a.h"
            #include "b.h"
            #include "c.h"
            #include "a.h"
            #include <cstdio>
            int main()
            {
                const uz_9ph_abc_t nine = { 1, 2, 3, 4, 5, 6, 7, 8, 9 };
                const six_abc_t six = { 3, 1, 3, 1, 3, 1 };
                std::printf("%.4f %g", double(uz_transformation_9ph_abc_to_dq_cos_sin(nine, 1, 0).o2), double(six_abc_to_alphabeta(six).zero_minus));
            }
            """);
        scratch.Run(["g++", "-std=c++11", .. Strict, "main.cpp", "-o", "main"]);
        Assert.Equal("7.5056 1", scratch.Run(Path.Combine(scratch.Folder, "main")));
    }

    [FactWith("gcc")]
    public void A_file_s_name_stays_in_the_comment_that_gives_the_command()
    {
        var matrix = scratch.Write("a*/b??/*it's\n.txt", "1 0 0\n0 2 0\n0 1 3");
        var header = Vsd.Output("c", "--name", "m", "--matrix", matrix);
        Assert.StartsWith("/*\n * Made by: vsd c --name m --matrix '", header);
        Assert.Equal("6", Run(header, """m_abc_t x = { 0, 0, 3 }; printf("%g", (double)m_abc_to_alphabeta(x).row3);"""));
    }

    [FactWith("gcc")]
    public void The_look_up_gives_the_same_values_as_in_C_sharp()
    {
        var output = Run(Vsd.Output("c", "--name", "m", "--phases", "6", "--asymmetric", "--max-open-phases", "2"), """
            for (unsigned open = 0; open < 130; open++)
                for (int strategy = 0; strategy < 2; strategy++)
                {
                    m_post_fault_t fault;
                    const int found = m_try_get_post_fault(open, strategy ? M_MAXIMUM_TORQUE : M_MINIMUM_LOSS, &fault);
                    const m_alphabeta_t reference = m_post_fault_reference(fault, 0.5f, -2.0f);
                    printf("%d %.9g %.9g ", found, (double)fault.derating, (double)fault.loss_factor);
                    PRINT(reference);
                }
            printf("%llu", M_PHASE_C2);
            """);
        List<float> expected = [];
        for (var index = 0; index < 260; index++)
        {
            var found = Six.TryGetPostFault((Six.Phase)(index / 2), (VsdFaultStrategy)(index % 2), out var fault);
            expected.AddRange(
            [
                found ? 1 : 0,
                fault.Derating,
                fault.LossFactor,
                .. Enumerable.Range(0, 6).Select(field => fault.Reference(0.5f, -2)[field])
            ]);
        }

        Assert.Equal([.. expected, (float)Six.Phase.C2], Numbers(output).Select(number => (float)number));
    }

    [TheoryWith("arm-none-eabi-gcc")]
    [MemberData(nameof(ProgramTests.Fftw), MemberType = typeof(ProgramTests))]
    public void Keeps_its_operation_count_on_microcontrollers(string winding, int fftw)
    {
        var spec = Spec.Parse(winding);
        scratch.Write("m.h", Vsd.Output(["c", "--name", "m", .. spec.Arguments]));
        foreach (var (source, target) in new[] { ("abc", "alphabeta"), ("alphabeta", "abc") })
        {
            scratch.Write(
                "one.c", $"#include \"m.h\"\nm_{target}_t one(m_{source}_t x) {{ return m_{source}_to_{target}(x); }}\n");

            // FFTW's counts take a fused step as one. The Cortex-M4 has it; on the Cortex-R5, gcc shares products instead.
            var dense = new Oracle(spec).Forward.Sum(row => row.Count(entry => entry != 0));
            foreach (var (processor, most) in new[] { ("-mcpu=cortex-m4", fftw + spec.Phases), ("-mcpu=cortex-r5", dense - 1) })
            {
                var assembly = scratch.Run(
                    ["arm-none-eabi-gcc", processor, "-std=c99", "-mfloat-abi=hard", .. Strict, "-S", "-o", "-", "one.c"]);
                Assert.InRange(Arithmetic().Count(assembly), spec.Phases, most);
                Assert.DoesNotMatch(@"\.f64|\tbl\t", assembly);
            }
        }
    }

    [GeneratedRegex(@"\tv(add|sub|neg|n?mul|n?ml[as]|fn?m[as])\.f32")]
    private static partial Regex Arithmetic();

    private static List<double> Numbers(string output) =>
        [.. output.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

    private void AssertExact(Spec spec)
    {
        var oracle = new Oracle(spec);
        static string Word(string frame) => frame.Replace("LineToLine", "line_to_line").ToLowerInvariant();
        string Literal(double value) => value.ToString("E17", CultureInfo.InvariantCulture) + (spec.IsSingle ? "f" : "");
        var conversions = Subject.ConversionsOf(oracle)
            .Select(pair => (pair.Source, pair.Target, Samples: new Samples(spec, oracle, pair.Source, pair.Target))).ToList();
        var calls =
            from conversion in conversions
            from sample in conversion.Samples.All
            let angle = conversion.Source == "Dq" || conversion.Target == "Dq" ? ", " + Literal(sample.Theta) : ""
            select $"{{ const m_{Word(conversion.Source)}_t x = {{ {string.Join(", ", sample.Input.Select(Literal))} }}; " +
                $"const m_{Word(conversion.Target)}_t y = m_{Word(conversion.Source)}_to_{Word(conversion.Target)}(x{angle}); PRINT(y); }}";

        var actual = new Queue<double>(
            Numbers(Run(Vsd.Output(["c", "--name", "m", .. spec.Arguments]), string.Join('\n', calls), spec.Number)));
        foreach (var (_, _, samples) in conversions)
        {
            for (var index = 0; index < samples.All.Count * spec.Phases; index++)
            {
                samples.AssertResult(index / spec.Phases, index % spec.Phases, actual.Dequeue(), "C");
            }
        }
    }

    private string Run(string header, string body, string number = "float")
    {
        scratch.Write("m.h", header);
        scratch.Write("main.c", $$"""
            #include "m.h"
            #include <stdio.h>
            #include <string.h>
            #define PRINT(sample) print(&(sample), sizeof(sample) / sizeof({{number}}))
            void print(const void *sample, size_t count)
            {
                {{number}} fields[256];
                memcpy(fields, sample, count * sizeof *fields);
                for (size_t i = 0; i < count; i++) printf("%.17g ", (double)fields[i]);
            }
            int main(void)
            {
            {{body}}
            }

            """);
        scratch.Run(["gcc", "-std=c99", .. Strict, "main.c", "-lm", "-o", "main"]);
        return scratch.Run(Path.Combine(scratch.Folder, "main"));
    }
}
