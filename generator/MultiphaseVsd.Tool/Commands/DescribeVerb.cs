using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Tool.Reports;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd describe</c>.</summary>
internal sealed class DescribeVerb() : Verb(
    "describe",
    "Prints the phases' angles, where harmonics land, operation counts and deratings.",
    "--phases 6 --asymmetric --max-open-phases 1")
{
    private readonly DriveOptions drive = new();

    protected override IEnumerable<Option> OwnOptions => drive.All;

    protected override string Print(ParseResult parsed, Transform transform) => Description.Print(drive.Read(parsed, transform));
}
