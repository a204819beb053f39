using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.Reports;

internal enum MatrixFormat
{
    Printcode,
    Csv,
    Matlab,
    Latex,
}

/// <summary>Both matrices as text. The entries are exact values, rounded for the format and not for <c>--precision</c>.</summary>
internal static class MatrixPrinter
{
    public static string Print(Transform transform, MatrixFormat format)
    {
        var (forward, inverse) = (transform.Matrices.Forward, transform.Matrices.Inverse);
        return format switch
        {
            MatrixFormat.Printcode =>
                Printcode("Transformation Matrix", forward) + Printcode("Inverse Transformation Matrix", inverse),
            MatrixFormat.Csv => $"{Rows(forward, Exact, ",", "\n")}\n\n{Rows(inverse, Exact, ",", "\n")}\n",
            MatrixFormat.Matlab => $"{Legend(transform)}{Matlab("vsd_mat", forward)}\n{Matlab("vsd_mat_inv", inverse)}",
            _ => $"{Legend(transform)}{Latex("T", forward)}\n{Latex("T^{-1}", inverse)}",
        };
    }

    private static string Exact(Real entry) => NumberText.Shortest(entry.High);

    private static string SevenDecimals(Real entry) => NumberText.Fixed(entry, 7);

    private static string Rows(Real[][] matrix, Func<Real, string> number, string betweenEntries, string betweenRows)
    {
        var texts = matrix.SelectMany(row => row).Distinct().ToDictionary(entry => entry, number);
        return string.Join(betweenRows, matrix.Select(row => string.Join(betweenEntries, row.Select(entry => texts[entry]))));
    }

    /// <summary>The layout of the Matlab script that this command replaces, down to the space after the equals sign.</summary>
    private static string Printcode(string title, Real[][] matrix) =>
        $"\n{title}:\nfloat const vsd_mat[{matrix.Length}][{matrix.Length}] = \n{{\n" +
        $"    {{ {Rows(matrix, entry => SevenDecimals(entry) + "f", ", ", " },\n    { ")} }}\n}};\n";

    private static string Legend(Transform transform) =>
        $"% Phases: {string.Join(' ', transform.Names[Shape.Abc])}\n" +
        $"% Components: {string.Join(' ', transform.Names[Shape.AlphaBeta])}\n";

    private static string Matlab(string name, Real[][] matrix) => $"{name} = [\n    {Rows(matrix, Exact, ", ", ";\n    ")}\n];\n";

    /// <summary>An array, since the matrix environments stop at ten columns.</summary>
    private static string Latex(string symbol, Real[][] matrix) =>
        $"\\[\n{symbol} = \\left[\\begin{{array}}{{{new string('r', matrix.Length)}}}\n" +
        $"{Rows(matrix, entry => SevenDecimals(entry).TrimEnd('0').TrimEnd('.'), " & ", " \\\\\n")}\n" +
        "\\end{array}\\right]\n\\]\n";
}
