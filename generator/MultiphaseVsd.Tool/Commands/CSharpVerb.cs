using System.CommandLine;
using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd csharp</c>.</summary>
internal sealed class CSharpVerb() : Verb(
    "csharp",
    "Prints the generator's C#, for compilers that cannot run it. The code needs the MultiphaseVsd assembly.",
    "--phases 9 --asymmetric --name Drive.NinePhase --output NinePhase.g.cs")
{
    private readonly Option<string> name =
        Values.Text("--name", "NAME", "The class, after its namespace if it has one.", required: true);

    private readonly DriveOptions drive = new();

    protected override IEnumerable<Option> OwnOptions => [name, .. drive.All];

    protected override string Print(ParseResult parsed, Transform transform)
    {
        var faults = drive.Read(parsed, transform).Faults;
        return ClassEmitter.Emit(new(Host(parsed.GetRequiredValue(name), transform, faults is not null), transform.Options, faults?.Options));
    }

    private static Host Host(string fullName, Transform transform, bool openPhase)
    {
        var parts = fullName.Split('.');
        if (!parts.All(NameRules.IsIdentifier))
        {
            throw new InputException(
                $"--name: {Prose.Quote(fullName)} is no class name. Use identifiers joined by dots, such as Drive.NinePhase.");
        }

        var members = Surface.Names(transform, openPhase)
            .Concat(Surface.Methods(transform, openPhase).Select(method => method.Split('(')[0]));
        return members.Contains(parts[^1])
            ? throw new InputException(
                $"--name: the class cannot be called {Prose.Quote(parts[^1])}, like one of its members. Choose another name.")
            : new(new(parts[..^1]), new([new("partial class", parts[^1], new([]))]));
    }
}
