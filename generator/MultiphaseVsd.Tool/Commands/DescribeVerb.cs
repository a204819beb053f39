using System.CommandLine;
using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Tool.Reports;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd describe</c>.</summary>
internal sealed class DescribeVerb : TextVerb
{
    private readonly DriveOptions drive = new();

    public DescribeVerb()
        : base(
            "Prints the phases' angles, where harmonics land, operation counts and deratings.",
            "--phases 6 --asymmetric --max-open-phases 1")
    {
        Winding = new(Precisions.FloatingOrFixed);
    }

    protected override IEnumerable<Option> OwnOptions => drive.All;

    protected override string Print(ParseResult parsed, Transform transform, UserMessages messages)
    {
        var format = Winding.Format(parsed);
        return Description.Print(drive.Read(parsed, transform, messages).CheckedFor(format), FixedFormat.Of(format));
    }
}
