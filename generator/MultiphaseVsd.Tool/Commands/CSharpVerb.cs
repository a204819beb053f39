using System.CommandLine;
using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd csharp</c>.</summary>
internal sealed class CSharpVerb() : TextVerb(
    "Prints the generator's C#, for compilers that cannot run it. The code needs the MultiphaseVsd assembly.",
    "--phases 9 --asymmetric --name Drive.NinePhase --output NinePhase.g.cs")
{
    private readonly Option<string> name =
        Values.Text("--name", "NAME", "The class, after its namespace if it has one.", required: true);

    private readonly DriveOptions drive = new();

    protected override IEnumerable<Option> OwnOptions => [name, .. drive.All];

    protected override string Print(ParseResult parsed, Transform transform, UserMessages messages)
    {
        var host = ReadHost(parsed.GetRequiredValue(name));

        // The compilers that need this text may not know C# 8.
        var code = new ClassCode(drive.Read(parsed, transform, messages), LanguageLevel.CSharp7);
        if (code.Members.Any(member => !member.Traits.Yields && member.ClashesWith(new(host.Name))))
        {
            throw new InputException(
                $"--name: the class cannot be called {Prose.Quote(host.Name)}, like one of its members. Choose another name.");
        }

        return code.PrintWhole(host);
    }

    private static Host ReadHost(string fullName)
    {
        var parts = fullName.Split('.');
        if (!parts.All(NameRules.IsIdentifier))
        {
            throw new InputException(
                $"--name: {Prose.Quote(fullName)} is no class name. Use identifiers joined by dots, such as Drive.NinePhase.");
        }

        return new(new(parts[..^1]), new([new("partial class", parts[^1], new([]))]))
        {
            Json = new() { Condition = "NET5_0_OR_GREATER" },
        };
    }
}
