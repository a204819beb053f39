using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Languages;

namespace MultiphaseVsd.Tests.Hdl;

/// <summary>The tools of one language, for a core called "unit" in a folder of its own.</summary>
internal sealed class Simulator(string language) : IDisposable
{
    public Scratch Scratch { get; } = new();

    public Language Language => IsVerilog ? new Verilog() : new Vhdl();

    private bool IsVerilog => language == "verilog";

    private string Ending => IsVerilog ? ".v" : ".vhd";

    /// <summary>The text of a bench in the folder Programs.</summary>
    public static string Program(string file) =>
        File.ReadAllText(Path.Combine(Scratch.Checkout, "tests/MultiphaseVsd.IntegrationTests/Hdl/Programs", file));

    public void Write(string name, string text) => Scratch.Write(name + Ending, text);

    /// <summary>All that the linter says.</summary>
    public string Lint() => Run(IsVerilog ? "verilator --lint-only -Wall unit.v" : "ghdl -a --std=93 -Wunused -Whide unit.vhd");

    /// <summary>The lines that a bench prints, with any warnings.</summary>
    public string[] Simulate(string bench)
    {
        var built =
            Run(IsVerilog ? $"iverilog -g2001 -Wall -o simulation unit.v {bench}.v" : $"ghdl -a --std=93 unit.vhd {bench}.vhd");
        return (built + Run(IsVerilog ? "vvp -n simulation" : $"ghdl -r --std=93 {bench}"))
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    public string[] Play(Ports ports, Traffic traffic)
    {
        var player = Program("player" + Ending);
        var connections = Connect(ports.Inputs.Skip(1), "x").Concat(Connect(ports.Outputs, "y"));
        Write("player", player.Replace("CONNECTIONS", string.Join(", ", connections))
            .Replace("LAST_INPUT", $"{traffic.Inputs[0].Length - 1}").Replace("LAST_OUTPUT", $"{traffic.Outputs[0].Length - 1}"));
        Scratch.Write("inputs.txt", string.Join('\n', traffic.Inputs) + "\n");
        return Simulate("player");
    }

    public void Dispose() => Scratch.Dispose();

    private string Run(string command) => Scratch.Run(command.Split(' '));

    private IEnumerable<string> Connect(IEnumerable<Signal> ports, string bus)
    {
        var first = 0;
        foreach (var port in ports)
        {
            var bits = port.Width == 1 ? $"{first}" : $"{first}{(IsVerilog ? ":" : " to ")}{first + port.Width - 1}";
            yield return IsVerilog ? $".{port.Name}({bus}[{bits}])" : $"{port.Name} => {bus}({bits})";
            first += port.Width;
        }
    }
}
