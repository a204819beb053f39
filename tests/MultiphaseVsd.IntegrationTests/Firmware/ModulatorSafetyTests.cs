namespace MultiphaseVsd.Tests.Firmware;

/// <summary>No input may give a duty outside its range. A program that gcc links with -Ofast also flushes to zero.</summary>
public sealed class ModulatorSafetyTests
{
    [TheoryWith("gcc")]
    [InlineData("single", VsdNeutral.PerSet, "-O0")]
    [InlineData("single", VsdNeutral.PerSet, "-Ofast -march=native")]
    [InlineData("single", VsdNeutral.Independent, "-Ofast")]
    [InlineData("double", VsdNeutral.Common, "-Ofast -march=native")]
    [InlineData("q15", VsdNeutral.PerSet, "-O0")]
    [InlineData("q15", VsdNeutral.Independent, "-O0")]
    [InlineData("q31", VsdNeutral.Common, "-O0")]
    [InlineData("q31", VsdNeutral.Independent, "-O0")]
    public void Any_input_gives_duties_in_range_or_a_fault(string format, VsdNeutral neutral, string flags)
    {
        using var modulator = new Modulator(format, new(6, Asymmetric: true), neutral);
        var (random, extremes) = (new Random(2), Extremes(modulator));
        double[] Draw()
        {
            // Mostly of one size, as otherwise nearly all would hold a NaN or be ruled by one huge value.
            var usual = random.GetItems(extremes, 2);
            return [.. Enumerable.Range(0, 6).Select(_ => random.GetItems(random.Next(8) == 0 ? extremes : usual, 1)[0])];
        }

        List<Request> requests = [.. Enumerable.Range(0, 6000).Select(_ => new Request(Draw()[0], Draw(), Draw(), Draw()))];
        var half = modulator.Bench.FullScale / 2;
        foreach (var (request, modulated, headroom, _) in modulator.Run(requests, flags.Split(' ')).Responses)
        {
            var isSound = request.Dc > 0 && request.First.Append(request.Dc).All(double.IsFinite);
            foreach (var (injection, (scale, duties)) in Modulator.Injections.Zip(modulated))
            {
                Assert.True(duties.Append(scale).All(share => share >= 0 && share <= modulator.Full), $"{injection}: {request}");
                if (!isSound || !Enum.IsDefined(injection))
                {
                    Assert.Equal([0, half, half, half, half, half, half], [scale, .. duties]);
                }
                else
                {
                    Assert.True(scale > 0, $"{injection}: {request} is taken for a fault.");
                }
            }

            Assert.InRange(headroom, 0, isSound && request.Second.All(double.IsFinite) ? modulator.Full : 0);
        }
    }

    /// <summary>Twice the DC voltage between A and C is cut to a half, at whatever size.</summary>
    [TheoryWith("gcc")]
    [InlineData("single", -149, 127)]
    [InlineData("double", -1074, 1023)]
    public void Tiny_and_huge_voltages_are_still_right(string format, int lowest, int highest)
    {
        using var modulator = new Modulator(format, new(3), VsdNeutral.PerSet);
        var sizes = Enumerable.Range(lowest, highest - lowest + 1).Select(exponent => Math.ScaleB(1, exponent));
        List<Request> requests = [.. sizes.Select(size => new Request(size, [size, 0, -size], [0, 0, 0], [0, 0, 0]))];
        Assert.All(modulator.Run(requests).Responses, response =>
        {
            var (scale, duties) = response.Modulated[(int)VsdInjection.MinMax];
            Assert.Equal([0.5, 1, 0.5, 0], [scale, .. duties]);
        });
    }

    [TheoryWith("gcc", "clang", "sh")]
    [InlineData("gcc")]
    [InlineData("clang")]
    public void A_NaN_from_the_angle_is_a_fault_through_inlined_fast_math(string compiler)
    {
        using var bench = new Workbench("single");
        bench.Generate(new(3), "--modulation");
        bench.Scratch.Write("main.c", """
            #include "m.h"
            #include <stdio.h>
            #include <stdlib.h>
            int main(int count, char **words)
            {
                const m_dq_t voltage = { 0.0f, 10.0f, 0.0f };
                m_abc_t duty;
                const float scale = m_modulate(m_dq_to_abc(voltage, strtof(words[1], 0)), 48.0f, M_INJECTION_MIN_MAX, &duty);
                printf("%g %g %g %g\n", scale, duty.a, duty.b, duty.c);
            }
            """);
        var output = bench.Scratch.Shell($"{compiler} -Ofast -march=native main.c -o main; ./main nan; ./main -inf; ./main 0");

        // b and c are ±10·√3/2 V.
        Assert.Equal("0 0.5 0.5 0.5\n0 0.5 0.5 0.5\n1 0.5 0.680422 0.319578\n", output);
    }

    private static double[] Extremes(Modulator modulator)
    {
        var one = modulator.Bench.FullScale;
        double[] sizes = modulator.Bench.Format switch
        {
            "single" => [0, float.Epsilon, 1e-39f, 1.2e-38f, 1e-20f, 0.3f, 48, 1e18f, 2e18f, 9e37f, float.MaxValue],
            "double" => [0, double.Epsilon, 1e-310, 2.3e-308, 1e-20, 0.3, 48, 1e18, 2e18, 5e307, double.MaxValue],
            _ => [0, 1, 2, 3, one / 4, one / 2, one - 2, one - 1],
        };
        double[] beyond = modulator.Bench.Bits == 0 ? [double.NaN, -double.NaN, 1 / 0d, -1 / 0d] : [-one];
        return [.. sizes, .. sizes.Select(size => -size), .. beyond];
    }
}
