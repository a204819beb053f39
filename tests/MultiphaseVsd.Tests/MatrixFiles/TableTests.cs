using System.Globalization;
using System.Text;
using CsCheck;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.MatrixFiles;
using static MultiphaseVsd.Tests.MatrixFiles.Reading;

namespace MultiphaseVsd.Tests.MatrixFiles;

public class TableTests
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
        "sep=;\nClarke matrix, 3 phases;;;;\n;;;;\n;;U;V;W\n" +
            ";alpha;1;-0,5;-0,25\n;beta;0;0,866;-2\n;0;0,5;0,75;3\n\nMeasured at 20 °C",
        "row,A,B,C,note\nα [V],1,-0.5,-0.25,ok\nβ [V],0,0.866,-2,\nγ [V],0.5,0.75,3,check",
        ",0°,120°,240°\n1,1,-0.5,-0.25\n2,0,0.866,-2\n3,0.5,0.75,3",
        ",0,120,240\nalpha,1,-0.5,-0.25\nbeta,0,0.866,-2\nzero,0.5,0.75,3",
        "T = [1 -1/2 -1/4; 0 .866 -2; 1/2 3/4 3]; % Clarke [3x3]",
        "T = [ 1, -0.5, ...\n      -0.25\n      0, 0.866, -2;   % beta\n      0.5, 0.75, 3 ];",
        "1 -0.5 -0.25; 0 0.866 -2; 0.5 0.75 3",
        "1 -0.5 -0.25;\n0 0.866 -2;\n0.5 0.75 3;",
        ">> T\n\nT =\n\n   1.0e+01 *\n\n" +
            "    0.1000   -0.0500   -0.0250\n         0    0.0866   -0.2000\n    0.0500    0.0750    0.3000\n\n>> ",
        "ans =\n\n  Columns 1 through 2\n\n  1 -0.5\n  0 0.866\n  0.5 0.75\n\n  Column 3\n\n  -0.25\n  -2\n  3\n",
        "# Created by Octave 8.4.0\n# name: T\n# type: matrix\n# rows: 3\n# columns: 3\n" +
            " 1 -0.5 -0.25\n 0 0.866 -2\n 0.5 0.75 3\n\n",
        "   1.0000000e+00  -5.0000000e-01  -2.5D-01\n   0.0000000e+00   8.66E-001  -2\n   +5e-1   7.5e-01   3.\n",
        "array([[ 1.   , -0.5  ,\n        -0.25 ],\n" +
            "       [ 0.   ,  0.866, -2.   ],\n       [ 0.5  ,  0.75 ,  3.   ]], dtype=float32)",
        "[[ 1.    -0.5\n  -0.25 ]\n [ 0.     0.866 -2.   ]\n [ 0.5    0.75   3.   ]]",
        "T = np.array([\n  [np.float64(1.0), -0.5, -0.25],\n  [0, 0.866, -2],\n  [0.5, 0.75, 3],\n])",
        "[1, -0.5, -0.25],\n[0, 0.866, -2],\n[0.5, 0.75, 3]",
        ",0,1,2\n0,1.0,-0.5,-0.25\n1,0.0,0.866,-2.0\n2,0.5,0.75,3.0",
        "0,1,2\n1.0,-0.5,-0.25\n0.0,0.866,-2.0\n0.5,0.75,3.0",
        "     0      1     2\n0  1.0 -0.500 -0.25\n1  0.0  0.866 -2.00\n2  0.5  0.750  3.00\n\n[3 rows x 3 columns]",
        "float const t[3][3] = \n{\n    { 1.0f, -0.5f, -0.25f }, // alpha\n" +
            "    { 0.0f, 0.866f, -2.0f },\n    { 0.5f, 0.75f, 3.0f }\n};",
        "| | A | B | C |\n|---|---|---|---|\n| α | 1 | -0.5 | -0.25 |\n| β | 0 | 0.866 | -2 |\n| γ | 0.5 | 0.75 | 3 |",
        "\\begin{bmatrix}\n1 & -0.5 & -0.25 \\\\\n0 & 0.866 & -2 \\\\\n0.5 & 0.75 & 3\n\\end{bmatrix}",
        "\\begin{tabular}{lccc}\n\\hline\n & A & B & C \\\\ \\hline\n$\\alpha$ & 1 & $-\\frac{1}{2}$ & $-0.25$ \\\\\n" +
            "$\\beta$ & 0 & 0.866 & -2 \\\\\nz & 0.5 & 0.75 & 3 \\\\ \\hline\n\\end{tabular}",
        "1,-1/2,-sqrt(1/16)\n0,0.866,-2\n=COS(PI()/3),0.75,3",
        "k = 2/3\nn = 3\n2024-01-05\n" + Clean + "i_ab = T * i_abc\n* measured at 20 °C\n-----",
        "%{\n9 9 9\n%}\n" + Clean,
        "     [,1]   [,2]  [,3]\n[1,]  1.0 -0.500 -0.25\n[2,]  0.0  0.866 -2.00\n[3,]  0.5  0.750  3.00",
        "3×3 Matrix{Float64}:\n 1.0  -0.5  -0.25\n 0.0  0.866  -2.0\n 0.5  0.75  3.0",
        "i1*,1,-0.5,-0.25,*\ni2*,0,0.866,-2,\ni3*,0.5,0.75,3,x 2 sensors",
        "T = [1 -0,5 -0,25; 0 0,866 -2; 0,5 0,75 3]",
        "[[\"A\", \"B\", \"C\"], [1, -0.5, -0.25], [0, 0.866, -2], [0.5, 0.75, 3]]",
        "[[\"1\", \"-0.5\", \"-0.25\"], [\"0\", \"0.866\", \"-2\"], [\"0.5\", \"0.75\", \"3\"]]",
        "alpha: [1, -0.5, -0.25]\nbeta: [0, 0.866, -2]\nzero: [0.5, 0.75, 3]",
        "1 0 0.5\n-0.5 0.866 0.75\n-0.25 -2 3\n^T",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_the_clean_file_s_matrix(string text) =>
        AssertClose(Expected, Read(text), 1e-15);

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
        var bytes = encoding.GetBytes((mark ? "\uFEFF" : "") + Clean + "Größe in °");
        Assert.Equal(Expected, MatrixFile.Parse(bytes, Scaling.Amplitude));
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
    [InlineData("1 2 3\n4 5 6\n7 8 10\n5 5 5", "line 4: the matrix has 4 rows of 3 numbers")]
    [InlineData("1 2 3 4\n2 6 7 8\n3 0 1 1", "line 3: the matrix has 3 rows of 4 numbers")]
    [InlineData("0 1 2 3\n1 5 0 0\n2 0 5 0\n3 0 0 5", "line 1: this row and the first column may be entries")]
    [InlineData("1 0 0\n0 1 0\n1 1 1'", "line 3:")]
    [InlineData("1 0 0\n0 1 0\n1 1 1 /2", "line 3: '/2' is not understood")]
    [InlineData(",1,0,0\n2/3 *,0,1,0\n,1,1,1", "line 2: '2/3 *' is not understood")]
    [InlineData("T = k *\n1 0 0\n0 1 0\n1 1 1", "line 1: 'T = k *' is not understood")]
    [InlineData("T =\n1 0 0\n0 1 0\n1 1 1\n>> T = T'", "line 5:")]
    [InlineData("1 0 0\n0 1 0\n1 1 1\nT(3,:) = 0.5", "line 4:")]
    [InlineData("[[1, 2, 3],\n[4, 5, 6],", "line 1: the bracket that opens here is never closed")]
    public void What_is_unclear_is_refused_with_its_line_and_cause(string text, string message) =>
        Assert.Contains(message, Refusal(text));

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
            Assert.Equal(matrix, Read(string.Join('\n', lines)));
        }
    }
}
