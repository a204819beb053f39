using Xunit.Abstractions;

namespace MultiphaseVsd.Tests.Faults;

public class DetectionTests(ITestOutputHelper output)
{
    [Fact]
    public void The_sample_uses_the_recipe_as_the_page_has_it()
    {
        var sample = File.ReadAllText(Path.Combine(Scratch.Checkout, "samples/Drive/OpenPhaseFinder.cs"));
        Assert.Contains(sample[sample.IndexOf("sealed class", StringComparison.Ordinal)..], Guide.Read("finding-a-fault.md"));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(9)]
    public void A_healthy_drive_raises_no_alarm(int phases) => Assert.All(
        DetectionTrial.Healthy(leastShare: 0), trial => trial.Judge(trial.Run(phases).Select(step => step.Found)));

    [Theory]
    [InlineData(5, 50)]
    [InlineData(6, 50)]
    [InlineData(9, 50)]
    [InlineData(5, -10)]
    [InlineData(6, -10)]
    [InlineData(9, -10)]
    public void The_open_phase_is_named_within_half_a_period(int phases, double hertz)
    {
        var times =
            DetectionTrial.Faulty(phases, hertz).Select(trial => trial.Judge(trial.Run(phases).Select(step => step.Found)));
        output.WriteLine($"{phases} phases at {hertz} Hz: at most {times.Max()} ms");
    }
}
