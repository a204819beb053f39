using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Tool.Reports;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd matrix</c>.</summary>
internal sealed class MatrixVerb()
    : TextVerb("Prints the matrix and its inverse.", "--phases 9 --asymmetric --format csv")
{
    private readonly Option<string> format = Values.Choice<MatrixFormat>("--format", "The layout.");

    protected override IEnumerable<Option> OwnOptions => [format];

    protected override string Print(ParseResult parsed, Transform transform, UserMessages messages) =>
        MatrixPrinter.Print(transform, parsed.Choice<MatrixFormat>(format));
}
