namespace MultiphaseVsd.Tests.Firmware;

/// <summary>Headers beside other headers, and with arguments that they do not know.</summary>
public sealed class HeaderUseTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [FactWith("gcc")]
    public void An_unknown_strategy_finds_nothing()
    {
        using var bench = new Workbench("single");
        bench.Generate(new(5), "--max-open-phases", "1");
        var results = bench.Run(
            """
            const int strategies[] = { 1, 2, 7, -1 };
            for (int i = 0; i < 4; i++)
            {
                m_post_fault_t fault;
                GIVE(value_t, (value_t)m_try_get_post_fault(M_PHASE_A, (m_fault_strategy_t)strategies[i], &fault));
                GIVE(value_t, fault.derating);
            }
            """,
            []);
        Assert.Equal([1, 0.7236, 0, 0, 0, 0, 0, 0], results.Select(value => Math.Round(value, 4)));
    }

    [FactWith("gcc")]
    public void A_field_may_have_the_name_of_another_header_s_macro()
    {
        scratch.Write("m.h", Header("--name m --phases 3 --phase-names Complex,Noreturn,Stdout --modulation"));
        scratch.Write("main.c", """
            #include <complex.h>
            #include <stdio.h>
            #include <stdnoreturn.h>
            #include "m.h"
            int main(void)
            {
                const float complex z = 3 * I;
                return fprintf(stdout, "%g", m_abc_to_alphabeta((m_abc_t){ cimagf(z), 0, 0 }).alpha) < 0;
            }
            """);
        scratch.Run("gcc", "-Wall", "-Werror", "main.c", "-o", "main");
        Assert.Equal("2", scratch.Run(Path.Combine(scratch.Folder, "main")));
    }

    [TheoryWith("gcc")]
    [InlineData("--name m", "--name M --scaling power", null)]
    [InlineData("--name m --modulation", "--name M --max-open-phases 1", null)]
    [InlineData("--name m --modulation", "--modulation --name m", null)]
    [InlineData("--name m --modulation", "--name M --modulation", "differ by more than letter case")]
    [InlineData("--name m --neutral common", "--name M --neutral independent", "differ by more than letter case")]
    [InlineData("--name m --modulation", "--name m", null)]
    [InlineData("--name m --modulation", "--name m --modulation --neutral independent", "Give each its own --name")]
    [InlineData("--name m --neutral common", "--name m --neutral independent", "Give each its own --name")]
    [InlineData("--name m --max-open-phases 1", "--name m --max-open-phases 2", "Give each its own --name")]
    [InlineData("--name m", "--name m --scaling power", "Give each its own --name")]
    [InlineData("--name m", "--name m --alignment q-axis", "Give each its own --name")]
    [InlineData("--name m --precision q15", "--name m --precision q31", "Give each its own --name")]
    public void Two_headers_work_together_or_say_why_not(string first, string second, string? message)
    {
        scratch.Write("first.h", Header($"--phases 5 {first}"));
        scratch.Write("second.h", Header($"--phases 5 {second}"));
        scratch.Write("both.c", "#include \"first.h\"\n#include \"second.h\"\n");
        var (code, output) = scratch.Attempt("gcc", "-Wall", "-Werror", "-Wfatal-errors", "-c", "both.c");
        Assert.Equal(message is null, code == 0);
        Assert.Contains(message ?? "", output);
    }

    private static string Header(string options) => Vsd.Output($"c {options}".Split(' '));
}
