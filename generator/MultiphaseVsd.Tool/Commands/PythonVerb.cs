using System.CommandLine;
using MultiphaseVsd.Backends.Python;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd python</c>.</summary>
internal sealed class PythonVerb : TextVerb
{
    public PythonVerb()
        : base("Prints a module for NumPy.", "--phases 9 --asymmetric --output nine.py")
    {
        Winding = new(Precisions.AlwaysDouble);
    }

    protected override IEnumerable<Option> OwnOptions => [];

    protected override string Print(ParseResult parsed, Transform transform, UserMessages messages) =>
        new PythonModule(transform).Print(Invocation.Of(parsed));
}
