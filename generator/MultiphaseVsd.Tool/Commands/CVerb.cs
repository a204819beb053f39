using System.CommandLine;
using MultiphaseVsd.Backends.C;
using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd c</c>.</summary>
internal sealed class CVerb : TextVerb
{
    private readonly Option<string> name =
        Values.Text("--name", "NAME", "The start of every type's and function's name.", required: true);

    private readonly Option<string> prefix = Values.Text("--function-prefix", "PREFIX", "Replaces NAME in the functions alone.");
    private readonly DriveOptions drive = new();

    public CVerb()
        : base("Prints a self-contained C99 header.", "--phases 9 --asymmetric --name nine_phase --output nine_phase.h")
    {
        Winding = new(Precisions.FloatingOrFixed);
    }

    protected override IEnumerable<Option> OwnOptions => [name, prefix, .. drive.All];

    protected override string Print(ParseResult parsed, Transform transform, UserMessages messages)
    {
        var names = new CNames(transform, parsed.GetRequiredValue(name), parsed.GetValue(prefix));
        var format = Winding.Format(parsed);
        var header = new CHeader(drive.Read(parsed, transform, messages).CheckedFor(format), format, names);
        return header.Print(Invocation.Of(parsed));
    }
}
