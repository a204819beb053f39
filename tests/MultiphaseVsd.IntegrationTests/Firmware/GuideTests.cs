using System.Text.RegularExpressions;

namespace MultiphaseVsd.Tests.Firmware;

/// <summary>Follows the guides and builds the sample, with the command as a process of its own.</summary>
public sealed partial class GuideTests : IDisposable
{
    private readonly Workbench bench = new("single");

    public void Dispose() => bench.Dispose();

    [FactWith("gcc", "sh")]
    public void The_first_steps_print_what_the_guide_shows()
    {
        var commands = Guide.Blocks("firmware.md", "sh");
        bench.Scratch.Write("main.c", Guide.Blocks("firmware.md", "c")[0]);
        Assert.Equal(Guide.Blocks("firmware.md", "text")[0], bench.Scratch.Shell(commands[0] + commands[1]));
    }

    [FactWith("gcc")]
    public void The_guide_s_ADC_counts_become_Q15()
    {
        using var q15 = new Workbench("q15");
        q15.Generate(new(3));
        q15.Scratch.Write("adc.h", Guide.Blocks("firmware.md", "c").Single(block => block.Contains("from_adc")));
        var actual = q15.Run(
            "GIVE(value_t, from_adc(0, 2100)); GIVE(value_t, from_adc(2100, 2100)); GIVE(value_t, from_adc(4095, 2000));",
            [],
            ["-include", "stdint.h", "-include", "adc.h", .. Workbench.Sanitized]);
        Assert.Equal([-16800, 0, 16760], actual);
    }

    [FactWith("gcc", "sh")]
    public void The_UltraZohm_guide_gives_that_firmware_s_names()
    {
        bench.Scratch.Shell(Guide.Blocks("ultrazohm.md", "sh")[0]);
        bench.Scratch.Write("uz_Transformation.h", Guide.Blocks("ultrazohm.md", "c")[0]);
        bench.Scratch.Write("caller.c", """
            #include "uz_Transformation.h"
            #include <stdio.h>

            /* Such a function is kept: it names the structs by their tags, and turns x-y by an angle of its own. */
            static struct uz_6ph_dq_t with_two_angles(struct uz_6ph_abc_t phases, float theta_dq, float theta_xy)
            {
                struct uz_6ph_dq_t result = uz_transformation_asym30deg_6ph_abc_to_dq(phases, theta_dq);
                const struct uz_3ph_alphabeta_t xy = { .alpha = result.x, .beta = result.y, .gamma = 0.0f };
                const struct uz_3ph_dq_t turned = uz_transformation_3ph_alphabeta_to_dq(xy, theta_xy);
                result.x = turned.d;
                result.y = turned.q + turned.zero;
                return result;
            }

            int main(void)
            {
                const uz_3ph_abc_t three = { .a = 0.0f, .b = 1.0f, .c = -1.0f };
                const uz_6ph_dq_t six = with_two_angles((uz_6ph_abc_t){ 1, 2, 3, 4, 5, 6 }, 0.0f, 3.1415927f);
                const struct uz_9ph_abc_t ramp = { 1, 2, 3, 4, 5, 6, 7, 8, 9 };
                const struct uz_9ph_dq_t nine = uz_transformation_9ph_abc_to_dq(ramp, 0.0f);
                printf("%.4f ", uz_transformation_3ph_abc_to_alphabeta(three).beta);
                printf("%.4f %.4f %.4f %.4f %.4f %.4f", six.d, six.x, six.z2, nine.y1, nine.x3, nine.zero);
            }
            """);
        var output = bench.Scratch.Shell("gcc -std=c11 -Wall -Wextra -Werror caller.c -o caller && ./caller");
        Assert.Equal("1.1547 -0.7887 0.2113 5.0000 7.5056 -0.2017 1.6667", output);
    }

    [FactWith("qemu-system-arm", "arm-none-eabi-gcc", "cmake", "sh")]
    public void The_sample_regulates_both_sets_and_rides_through_the_voltage_limit_and_a_fault()
    {
        var commands = Guide.Blocks("firmware.md", "sh").Single(block => block.Contains("cmake"));
        var output = bench.Scratch.Shell($"ln -s '{Path.Combine(Scratch.Checkout, "samples")}' samples\n{commands}");
        var currents = Current().Matches(output).Select(match => Workbench.Number(match.Groups[1].Value));
        var amps = currents.Select(current => Math.Round(current, 1)).ToList();
        Assert.Equal([0, 10, 0, 10], amps[..4]);

        // The DC link cannot drive 24 A. Integrators that had wound up meanwhile would be far from −5 A so soon after.
        Assert.InRange(amps[5], 10, 20);
        Assert.Equal([0, -5, 0, -5], amps[8..12]);

        // Half a period is 100 steps.
        Assert.Matches(@"found phase C1 open after \d\d periods", output);
        Assert.Single(output.Split('\n'), line => line.Contains("found"));

        // The loop does not know that the sets' resistances differ by half, which leaves a ripple of a few percent.
        Assert.Equal([0, -5, 0, -5, 0, -5], amps[12..], (wanted, real) => Math.Abs(wanted - real) <= 0.25);
    }

    [GeneratedRegex(@"[dq] = +(\S+) A")]
    private static partial Regex Current();
}
