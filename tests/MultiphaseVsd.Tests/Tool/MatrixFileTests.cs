using System.Globalization;
using System.Text;
using CsCheck;
using MultiphaseVsd.Tool;
using MultiphaseVsd.Tool.MatrixFiles;

namespace MultiphaseVsd.Tests.Tool;

public class MatrixFileTests
{
    private const string Clean = "1,-0.5,-0.25\n0,0.866,-2\n0.5,0.75,3\n";

    private static readonly double[][] Expected = [[1, -0.5, -0.25], [0, 0.866, -2], [0.5, 0.75, 3]];

    public static TheoryData<string> Forms { get; } =
    [
        Clean,
        "1 -0.5 -0.25\r0 0.866 -2\r0.5 0.75 3\r\u001A",
        "1;-0,5;-0,25\r\n0;0,866;-2\r\n0,5;0,75;3\r\n;;\r\n",
        "1\t\u22120,5\t\u22120,25\n0\t0,866\t\u22122\n0,5\t0,75\t3",
        "1 -0,5 -0,25\n0\u00A00,866\u00A0-2\n0,5 0,75 3",
        "1,\"-0,5\",\"-0,25\"\n0,\"0,866\",-2\n\"0,5\",\"0,75\",3",
        "sep=;\nClarke matrix, 3 phases;;;;\n;;;;\n;;U;V;W\n;alpha;1;-0,5;-0,25\n;beta;0;0,866;-2\n;0;0,5;0,75;3\n\nMeasured at 20 °C",
        "row,A,B,C,note\nα [V],1,-0.5,-0.25,ok\nβ [V],0,0.866,-2,\nγ [V],0.5,0.75,3,check",
        ",0°,120°,240°\n1,1,-0.5,-0.25\n2,0,0.866,-2\n3,0.5,0.75,3",
        ",0,120,240\nalpha,1,-0.5,-0.25\nbeta,0,0.866,-2\nzero,0.5,0.75,3",
        "T = [1 -1/2 -1/4; 0 .866 -2; 1/2 3/4 3]; % Clarke [3x3]",
        "T = [ 1, -0.5, ...\n      -0.25\n      0, 0.866, -2;   % beta\n      0.5, 0.75, 3 ];",
        "1 -0.5 -0.25; 0 0.866 -2; 0.5 0.75 3",
        "1 -0.5 -0.25;\n0 0.866 -2;\n0.5 0.75 3;",
        ">> T\n\nT =\n\n   1.0e+01 *\n\n    0.1000   -0.0500   -0.0250\n         0    0.0866   -0.2000\n    0.0500    0.0750    0.3000\n\n>> ",
        "ans =\n\n  Columns 1 through 2\n\n  1 -0.5\n  0 0.866\n  0.5 0.75\n\n  Column 3\n\n  -0.25\n  -2\n  3\n",
        "# Created by Octave 8.4.0\n# name: T\n# type: matrix\n# rows: 3\n# columns: 3\n 1 -0.5 -0.25\n 0 0.866 -2\n 0.5 0.75 3\n\n",
        "   1.0000000e+00  -5.0000000e-01  -2.5D-01\n   0.0000000e+00   8.66E-001  -2\n   +5e-1   7.5e-01   3.\n",
        "array([[ 1.   , -0.5  ,\n        -0.25 ],\n       [ 0.   ,  0.866, -2.   ],\n       [ 0.5  ,  0.75 ,  3.   ]], dtype=float32)",
        "[[ 1.    -0.5\n  -0.25 ]\n [ 0.     0.866 -2.   ]\n [ 0.5    0.75   3.   ]]",
        "T = np.array([\n  [np.float64(1.0), -0.5, -0.25],\n  [0, 0.866, -2],\n  [0.5, 0.75, 3],\n])",
        "[1, -0.5, -0.25],\n[0, 0.866, -2],\n[0.5, 0.75, 3]",
        ",0,1,2\n0,1.0,-0.5,-0.25\n1,0.0,0.866,-2.0\n2,0.5,0.75,3.0",
        "0,1,2\n1.0,-0.5,-0.25\n0.0,0.866,-2.0\n0.5,0.75,3.0",
        "     0      1     2\n0  1.0 -0.500 -0.25\n1  0.0  0.866 -2.00\n2  0.5  0.750  3.00\n\n[3 rows x 3 columns]",
        "float const t[3][3] = \n{\n    { 1.0f, -0.5f, -0.25f }, // alpha\n    { 0.0f, 0.866f, -2.0f },\n    { 0.5f, 0.75f, 3.0f }\n};",
        "| | A | B | C |\n|---|---|---|---|\n| α | 1 | -0.5 | -0.25 |\n| β | 0 | 0.866 | -2 |\n| γ | 0.5 | 0.75 | 3 |",
        "\\begin{bmatrix}\n1 & -0.5 & -0.25 \\\\\n0 & 0.866 & -2 \\\\\n0.5 & 0.75 & 3\n\\end{bmatrix}",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_the_clean_file_s_matrix(string text) =>
        Assert.Equal(Expected.SelectMany(row => row), Parse(text).SelectMany(row => row), (a, b) => Math.Abs(a - b) < 1e-15);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Every_encoding_gives_the_same_matrix(string name, bool mark)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(
            Expected, MatrixFile.Parse([.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean + "Größe in °")]));
    }

    [Theory]
    [InlineData("", "the file holds no matrix")]
    [InlineData("PK\u0003\u0004", "not text")]
    [InlineData("A,B,C", "line 1: no row of numbers")]
    [InlineData("1,2,3\n4,5\n7,8,9", "line 2: this row has 2 numbers, but others have 3")]
    [InlineData("1,2,3\n\n4,,6\n7,8,9", "line 3: entry 2 is empty")]
    [InlineData(",2.5,3\n4,5,6\n7,8,9", "line 1: entry 1 is empty")]
    [InlineData("1\t2\t3\n4\t\t6\n7\t8\t9", "line 2:")]
    [InlineData("1,2,3\n4,NaN,6\n7,8,9", "line 2: entry 2, 'NaN', is not a finite number")]
    [InlineData("1,2,3\n4,5,6\n7,8,1e999", "line 3: entry 3, '1e999'")]
    [InlineData("a,1,2,3\nb,4,5,6\nc,#REF!,8,9", "line 3: entry 1, '#REF!'")]
    [InlineData("1;2;3\n4;50%;6\n7;8;9", "line 2: entry 2, '50%'")]
    [InlineData("1;0.5;3\n4;0,5;6\n7;0.5;9", "line 2: entry 2, '0,5'")]
    [InlineData("1;1,250;3\n4;5;6\n7;8;9", "line 1: in '1,250' the ',' may mark decimals or thousands")]
    [InlineData("1 2 3\n4 5 6\n7 8 10\n5 5 5", "line 4: the matrix ends here with 4 rows of 3 numbers")]
    [InlineData("1 2 3 4\n2 6 7 8\n3 0 1 1", "line 3: the matrix ends here with 3 rows of 4 numbers")]
    [InlineData("0 1 2 3\n1 5 0 0\n2 0 5 0\n3 0 0 5", "line 1: this row and the first column may be entries")]
    [InlineData("[1 -0.5 -0.5; 0 sqrt(3)/2 1; 1 1 1]", "line 1: entry 2, 'sqrt(3)/2'")]
    [InlineData("T = 2/3 * [1 2 3; 4 5 6; 7 8 9]", "line 1: 'T = 2/3 *' beside the brackets")]
    [InlineData("T = [1 2 3\n4 5 6\n7 8 9]'", "line 3: ''' beside the brackets")]
    [InlineData("T = -[1 2 3; 4 5 6; 7 8 9]", "line 1: 'T = -' beside the brackets")]
    [InlineData("T = transpose([1 2 3; 4 5 6; 7 8 9])", "beside the brackets")]
    [InlineData("[[1, 2, 3],\n[4, 5, 6],", "line 1: the bracket that opens here is never closed")]
    public void What_is_unclear_is_refused_with_its_line_and_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Parse(text)).Message);

    [Fact]
    public void The_largest_matrix_is_read_and_far_more_text_is_refused()
    {
        var row = $"[{string.Join(", ", Enumerable.Repeat("np.float64(1.5e-3)", 256))}],\n";
        Assert.Equal(0.0015, Parse(string.Concat(Enumerable.Repeat(row, 256)))[255][255]);
        var junk = string.Concat(Enumerable.Repeat("a,b;c\n", 200_000));
        Assert.Contains("far more than a matrix", Assert.Throws<InputException>(() => Parse(junk)).Message);
    }

    [Fact]
    public void Any_matrix_survives_any_separator_and_decimal_mark()
    {
        var cases = Gen.Select(
            Gen.Int[3, 8].SelectMany(n => Gen.Double[-9, 9].Array[n].Array[n]),
            Gen.OneOf(" ", "\t", ";", "; ", " | "),
            Gen.OneOf(".", ","));
        foreach (var (matrix, separator, mark) in cases.Take(200, seed: 1))
        {
            var lines = matrix.Select(row => string.Join(
                separator, row.Select(entry => entry.ToString("E16", CultureInfo.InvariantCulture).Replace(".", mark))));
            Assert.Equal(matrix, Parse(string.Join('\n', lines)));
        }
    }

    [Fact]
    public void Any_bytes_give_a_square_matrix_or_a_message()
    {
        var damaged = Gen.Select(
            Gen.OneOf([.. Forms.Select<string, string>(form => form)]),
            Gen.Select(
                Gen.Int[0, 999], Gen.Int[0, 4], Gen.String[Gen.Char["0123456789 \t\n,;.-e[]{}\"'%#*/=x"], 0, 3]).Array[1, 4],
            (text, edits) => Encoding.UTF8.GetBytes(edits.Aggregate(text, (current, edit) =>
                edit.Item1 % (current.Length + 1) is var at
                    ? current[..at] + edit.Item3 + current[Math.Min(current.Length, at + edit.Item2)..]
                    : "")));
        var outcomes = Gen.Frequency((9, damaged), (1, Gen.Byte.Array[0, 80])).Take(10_000, seed: 2)
            .Select(bytes => Record.Exception(() => Assert.All(
                MatrixFile.Parse(bytes), row => Assert.Equal(MatrixFile.Parse(bytes).Length, row.Count(double.IsFinite)))))
            .ToList();
        Assert.All(outcomes.OfType<Exception>(), error => Assert.True(error is InputException, error.ToString()));
        Assert.Contains(null, outcomes);
    }

    private static double[][] Parse(string text) => MatrixFile.Parse(Encoding.UTF8.GetBytes(text));
}
