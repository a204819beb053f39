using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Tests.MatrixFiles.Reading;

namespace MultiphaseVsd.Tests.MatrixFiles;

/// <summary>Files that a program wrote, and files with more than one matrix.</summary>
public class SavedFileTests
{
    private const string Scalar = "# name: k\n# type: scalar\n2\n\n\n";
    private const string Row = "# name: phi\n# type: matrix\n# rows: 1\n# columns: 3\n 0 120 240\n\n\n";
    private const string Dense = "# name: T\n# type: matrix\n# rows: 3\n# columns: 3\n" + Rows + "\n\n\n";
    private const string Inverse = "[0.6667 0 0.6667; -0.3333 0.5774 0.6667; -0.3333 -0.5774 0.6667]";
    private const string Json = "[[1, -0.5, -0.5], [0, 0.8660254, -0.8660254], [0.5, 0.5, 0.5]]";

    public static TheoryData<string> Forms { get; } =
    [
        "{\"matrix\": " + Json + "}",
        "{\n  \"name\": \"Clarke\", \"phases\": [\"A\", \"B\", \"C\"], \"angles\": [0, 120, 240],\n" +
            "  \"t\": {\"rows\": " + Json + "}\n}",
        "{\"n\": 3, \"data\": [\"1\", -0.5, -0.5, 0, 0.8660254, -0.8660254, 0.5, 0.5, 0.5]}",
        "Exported matrix\n```json\n[{\"matrix\": " + Json + "}]\n```\n",
        "# Created by Octave 9.2.0\n" + Scalar + Row + Dense + "# name: s\n# type: string\n# elements: 1\n# length: 5\n1 2 3\n",
        "T = " + Literal + ";\nU = " + Inverse + ";",
        "T =\n\n" + Rows + "\n\nU =\n\n0.6667 0 0.6667\n-0.3333 0.5774 0.6667\n-0.3333 -0.5774 0.6667",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_Clarke_s_matrix(string text) => AssertClose(Clarke(), Read(text));

    [Theory]
    [InlineData("# name: D\n# type: diagonal matrix\n# rows: 3\n# columns: 3\n1\n2\n3\n", 0)]
    [InlineData("# name: S\n# type: sparse matrix\n# nnz: 4\n# rows: 3\n# columns: 3\n1 1 1\n2 2 2\n1 3 -4\n3 3 3\n", -4)]
    public void Octave_s_storage_is_expanded(string text, double corner) =>
        Assert.Equal([[1, 0, corner], [0, 2, 0], [0, 0, 3]], Read(text));

    [Theory]
    [InlineData(
        "# name: P\n# type: permutation matrix\n# size: 3\n# orient: c\n2\n1\n3\n", "'P' is stored as 'permutation matrix'")]
    [InlineData("# name: Z\n# type: complex matrix\n# rows: 3\n# columns: 3\n (1,0)", "'Z' is stored as 'complex matrix'")]
    [InlineData(Scalar + "# name: T\n# type: matrix\n# rows: 3\n# columns: 3\n1 2 3", "line 6: 'T' does not have the numbers")]
    [InlineData(Dense + "# name: D\n# type: diagonal matrix\n# rows: 2\n# columns: 2\n1\n2", "'T' on line 1 and 'D' on line 10")]
    [InlineData("{\"a\": " + Json + ",\n\"b\": [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}", "'a' on line 1 and 'b' on line 2")]
    [InlineData("{\"a\": [[1, 0, 0], [0, null, 0], [0, 0, 1]]}", "'a' has an entry that is not a number")]
    [InlineData("{\"a\": " + Json + ", \"transposed\": true}", "'transposed' is not understood")]
    [InlineData("{\"a\":\n[[1, 0, 0]", "line 2: this is not JSON")]
    [InlineData("A = " + Literal + ";\nB = eye(3);", "several matrices: 'A' on line 1 and 'B' on line 2")]
    [InlineData("A = " + Literal + ";\nB = A';", "several matrices: 'A' on line 1 and 'B' on line 2")]
    [InlineData("A = " + Literal + ";\nB = sqrt(3/2)*A;", "several matrices: 'A' on line 1 and 'B' on line 2")]
    [InlineData("A = " + Inverse + ";\nT = inv(A);", "several matrices: 'A' on line 1 and 'T' on line 2")]
    [InlineData("A = " + Literal + ";\nB = 2/3*A;\nC = sqrt(2/3)*A;", "several matrices")]
    [InlineData("float m[3][3] = " + Braces + ";\nfloat m[9] = {1, 0, 0, 0, 1, 0, 0, 0, 1};", "'m' on line 1 and 'm' on line 2")]
    [InlineData("First\n" + Rows + "\nSecond\n1 0 0\n0 1 0\n0 0 1", "'First' on line 2 and 'Second' on line 6")]
    public void What_is_not_one_matrix_is_refused_with_its_name(string text, string message) =>
        Assert.Contains(message, Refusal(text));

    [Theory]
    [InlineData("printcode", 3)]
    [InlineData("printcode", 256)]
    [InlineData("csv", 3)]
    [InlineData("csv", 256)]
    [InlineData("matlab", 9)]
    [InlineData("matlab", 256)]
    [InlineData("latex", 9)]
    [InlineData("latex", 256)]
    public void What_the_command_prints_is_read_back(string format, int n)
    {
        var rows = Read(Vsd.Output("matrix", "--phases", $"{n}", "--format", format), Scaling.None);
        var angles = Enumerable.Range(0, n).Select(phase => Math.Tau * phase / n).ToList();
        Assert.Equal(n, rows.Length);
        double[] alpha = [.. angles.Select(angle => 2 * Math.Cos(angle) / n)];
        double[] beta = [.. angles.Select(angle => 2 * Math.Sin(angle) / n)];
        AssertClose([alpha, beta], rows[..2]);
    }
}
