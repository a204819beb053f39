using System.CommandLine;
using MultiphaseVsd.Backends.C;
using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Core.Windings;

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

    protected override string Print(ParseResult parsed, Transform transform)
    {
        var names = new CNames(transform, parsed.GetRequiredValue(name), parsed.GetValue(prefix));
        var format = Winding.Format(parsed);
        return new CHeader(drive.Read(parsed, transform).CheckedFor(format), format, names).Print(Invocation.Of(parsed));
    }
}
