using System.CommandLine;
using MultiphaseVsd.Backends.Matlab;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd matlab</c>.</summary>
internal sealed class MatlabVerb : TextVerb
{
    private readonly Option<string> name = Values.Text("--name", "NAME", "The class. Its file must be NAME.m.", required: true);
    private readonly DriveOptions drive = new(offersModulation: false);

    public MatlabVerb()
        : base("Prints a class for Matlab and Octave.", "--phases 9 --asymmetric --name nine --output nine.m")
    {
        Winding = new(Precisions.AlwaysDouble);
    }

    protected override IEnumerable<Option> OwnOptions => [name, .. drive.All];

    protected override string Print(ParseResult parsed, Transform transform, UserMessages messages)
    {
        var file = parsed.GetRequiredValue(name) + ".m";
        if (OutputPath(parsed) is { } path && Path.GetFileName(path) != file)
        {
            messages.Warn($"Matlab finds a class only in a file of its name. Rename this one to {file}.");
        }

        var matlab = new MatlabClass(drive.Read(parsed, transform, messages), parsed.GetRequiredValue(name));
        return matlab.Print(Invocation.Of(parsed));
    }
}
