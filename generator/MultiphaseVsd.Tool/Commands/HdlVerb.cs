using System.CommandLine;
using MultiphaseVsd.Backends.Hdl;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Hdl.Languages;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Tool.Outputs;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd verilog</c> and <c>vsd vhdl</c>.</summary>
internal sealed class HdlVerb : WindingVerb
{
    private readonly Language language;
    private readonly Option<string> name = Values.Text("--name", "NAME", "The core.", required: true);
    private readonly Option<string> from = Values.Choice<Shape>("--from", "The frame of the inputs.");

    private readonly Option<string> to =
        Values.Text("--to", Values.Spellings<Frame>(), "The frame of the outputs. [default: dq from phases, else abc]");

    private readonly Option<string> bits = Values.Text("--bits", "N", "The width of every value, from 8 to 32. [default: 16]");

    private readonly Option<string> angleBits =
        Values.Text("--angle-bits", "N", "The width of theta, whose whole range is one turn. [default: as --bits]");

    private readonly Option<string> architecture =
        Values.Choice<Architecture>("--architecture", "One multiplier, or a sample each clock.");

    private readonly Option<string> optimize =
        Values.Choice<Goal>("--optimize", "The fewest clocks, or more registers for a higher clock rate.");

    private readonly Option<string> bench = Values.Text("--testbench", "FILE", "Also writes NAME_tb, which prints PASS or FAIL.");

    public HdlVerb(Language language, string ending)
        : base(
            $"Prints a core for an FPGA in {language.Name}.",
            $"--phases 9 --asymmetric --name nine_to_dq --testbench nine_to_dq_tb{ending} --output nine_to_dq{ending}")
    {
        (this.language, Winding) = (language, new(Precisions.ByBits));
    }

    protected override IEnumerable<Option> OwnOptions => [name, from, to, bits, angleBits, architecture, optimize, bench];

    protected override void Run(ParseResult parsed, Transform transform, Streams streams)
    {
        var options = ReadOptions(parsed, transform, streams.Messages);
        var coreFile = OpenOutput(parsed, streams);
        var benchFile = OpenSecondOutput(parsed, streams, bench, coreFile.As("the core"));
        var core = new HdlCore(transform, options, language, parsed.GetRequiredValue(name));
        var command = Invocation.Of(parsed);
        coreFile.Write(output => output.Write(core.Print(command)), benchFile, () => core.PrintBench(command));
    }

    private static int? Width(ParseResult parsed, Option<string> option) => parsed.Whole(option) switch
    {
        < CoreOptions.FewestBits or > CoreOptions.MostBits => throw new InputException(
            $"{option.Name}: {parsed.Whole(option)} is out of range. Use {CoreOptions.FewestBits} to {CoreOptions.MostBits}."),
        var width => width,
    };

    private CoreOptions ReadOptions(ParseResult parsed, Transform transform, UserMessages messages)
    {
        var source = parsed.Choice<Shape>(from);
        var target = (Shape?)parsed.ChoiceIfGiven<Frame>(to) ?? (source is Shape.AlphaBeta or Shape.Dq ? Shape.Abc : Shape.Dq);
        if (source == target)
        {
            throw new InputException($"--from and --to are both {Casing.Kebab($"{source}")}. Give --to another frame.");
        }

        if (!transform.Names.Shapes.Contains(source))
        {
            throw new InputException(
                $"--from {parsed.GetValue(from)} needs phases that share a neutral, and this winding has none. Use --from abc.");
        }

        var conversion = new Conversion(source, target);
        var (width, angleWidth) = (Width(parsed, bits) ?? CoreOptions.UsualBits, Width(parsed, angleBits));
        if (angleWidth is not null && !conversion.Rotates)
        {
            messages.Warn("--angle-bits changes nothing, since only a core to or from dq takes an angle.");
        }

        return new(conversion, parsed.Choice<Architecture>(architecture), width, angleWidth ?? width, parsed.Choice<Goal>(optimize));
    }
}
