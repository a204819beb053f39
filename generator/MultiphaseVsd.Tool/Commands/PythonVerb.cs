using System.CommandLine;
using MultiphaseVsd.Backends.Python;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd python</c>.</summary>
internal sealed class PythonVerb : TextVerb
{
    private readonly DriveOptions drive = new(offersModulation: false);

    public PythonVerb()
        : base("Prints a module for NumPy.", "--phases 9 --asymmetric --output nine.py")
    {
        Winding = new(Precisions.AlwaysDouble);
    }

    protected override IEnumerable<Option> OwnOptions => drive.All;

    protected override string Print(ParseResult parsed, Transform transform, UserMessages messages) =>
        new PythonModule(drive.Read(parsed, transform, messages)).Print(Invocation.Of(parsed));
}
