namespace MultiphaseVsd.Tests.Firmware;

/// <summary>The instructions that the header executes under qemu are no more than the guide says, for its compiler.</summary>
public sealed class InstructionCountTests
{
    private const string Sensors = "From the sensors", Real = "The modulator of a real", Ideal = "The modulator of an ideal";

    [TheoryWith("qemu-arm", "arm-none-eabi-gcc", "arm-none-eabi-gcc 12", "bash")]
    [InlineData(Sensors, "float, radians", "from_radians")]
    [InlineData(Sensors, "float, turns", "from_turns")]
    [InlineData(Sensors, "Q15", "from_turns")]
    [InlineData(Sensors, "Q31", "from_turns")]
    [InlineData(Real, "float", "modulate_within")]
    [InlineData(Real, "Q15", "modulate_within")]
    [InlineData(Real, "Q31", "modulate_within")]
    [InlineData(Ideal, "float", "modulate")]
    [InlineData(Ideal, "Q15", "modulate")]
    [InlineData(Ideal, "Q31", "modulate")]
    public void Three_phases_take_what_the_guide_says(string table, string row, string work)
    {
        var guide = Guide.Read("firmware.md");
        var cells = guide[guide.IndexOf(table, StringComparison.Ordinal)..].Split('\n')
            .First(line => line.StartsWith($"| {row} | 3 |", StringComparison.Ordinal)).Split("| ");
        using var bench = new Workbench(row.StartsWith('Q') ? row.ToLowerInvariant() : "single");
        bench.Generate(new(3), "--modulation");
        foreach (var (core, cell) in new[] { ("M0", cells[3]), ("M4F", cells[4]) })
        {
            var script = Path.Combine(Scratch.Checkout, "tests/MultiphaseVsd.Benchmarks/firmware-cost.sh");
            var (counted, stated) = (Count(bench.Scratch.Run("bash", script, core, bench.Format, work)), Count(cell));
            Assert.InRange(counted, 0.95 * stated, stated);
        }
    }

    private static double Count(string figures) => Workbench.Number(figures.Split(' ')[0]);
}
