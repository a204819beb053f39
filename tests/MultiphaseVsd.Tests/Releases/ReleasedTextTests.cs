using MultiphaseVsd.Tests.Modulation;

namespace MultiphaseVsd.Tests.Releases;

/// <summary>
/// What <c>vsd csharp</c> wrote at each release, named by its commit or version, runs on today's runtime. Such files, and
/// compiled libraries, are the only callers of the runtime's released overloads.
/// </summary>
public class ReleasedTextTests
{
    private static readonly Dictionary<string, Spec> Windings = new()
    {
        ["af7bdd7"] = new(5) { FrameSpeeds = [1, -3] },
        ["dc9a078"] = new(6, true),
        ["3d678f3"] = new(12, true),
        ["1.2.0"] = new(6, true),
    };

    public static TheoryData<string> Releases { get; } = [.. Directory.GetFiles(Folder).Select(Path.GetFileNameWithoutExtension)!];

    private static string Folder => Path.Combine(Scratch.Checkout, "tests/MultiphaseVsd.Tests/Releases/Texts");

    [Theory]
    [MemberData(nameof(Releases))]
    public void The_conversions_are_exact(string release) => Accuracy.AssertAll(new(Windings[release], text: Text(release)));

    /// <summary>The first release had no modulator.</summary>
    [Theory]
    [InlineData("dc9a078")]
    [InlineData("3d678f3")]
    [InlineData("1.2.0")]
    public void The_modulator_matches_the_oracle(string release)
    {
        var inverter = new IdealInverter(Windings[release], VsdNeutral.PerSet, Text(release));
        var (random, phases) = (new Random(1), inverter.Spec.Phases);
        foreach (var injection in Enum.GetValues<VsdInjection>())
        {
            foreach (var size in new[] { 10, 55, 400 })
            {
                double[] voltage = [.. Enumerable.Range(0, phases).Select(_ => (double)random.Next(-size, size))];
                var (scale, duties) = inverter.Modulate(voltage, dc: 100, injection);
                var exact = inverter.Oracle.Modulate([.. voltage.Select(Oracle.Exactly)], 100, injection);
                Assert.All(
                    exact.Duties.Append(exact.Scale).Zip(duties.Append(scale)),
                    pair => Assert.Equal((double)pair.First, pair.Second, 8 * inverter.Unit));
            }

            var fault = inverter.Modulate([double.NaN, .. new double[phases - 1]], dc: 100, injection);
            Assert.Equal([0, .. Enumerable.Repeat(0.5, phases)], fault.Duties.Prepend(fault.Scale));
        }
    }

    private static string Text(string release) => File.ReadAllText(Path.Combine(Folder, release + ".cs"));
}
