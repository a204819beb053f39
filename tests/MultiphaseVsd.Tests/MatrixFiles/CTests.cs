using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Tests.MatrixFiles.Reading;

namespace MultiphaseVsd.Tests.MatrixFiles;

public class CTests
{
    public static TheoryData<string> Forms { get; } =
    [
        Braces,
        "{1, -.5, -.5},\n{0, .8660254, -.8660254},\n{.5, .5, .5}",
        "static const float m[3][3] = " + Braces + ";",
        "float m[3][3]\n" + Braces + ";",
        "float m[][3] __attribute__((aligned(16)))\n  = " + Braces + ";",
        "/* Not {{9, 9}, {9, 9}}\n   here. */\n" +
            "double m[9] = {1, -1/2, -.5f, /* 9, */ 0, sqrtf(3.f)/2, -sin(M_PI/3), .5, .5, 5e-1L};",
        "#ifndef T_H\n#define T_H\n#include <math.h>\n#define N 3\n#define SQRT3_2 (0.8660254f) // sin 60\n" +
            "const float m[N*N] = {\n  1, -.5, -.5, 0,\n  SQRT3_2, -SQRT3_2, .5, .5, (float)1/2,\n};\n#endif",
        "#define HALF 1-0.5\nfloat m[3][3] = {{1, 0*HALF, -.5}, {0, .8660254, -.8660254}, {HALF, HALF, HALF}};",
        "const float h = 1.0f\n  / 2, r = std::sqrt(3.0) * h;\nfloat m[3][3] = {{1, -h, -h}, {0, r, -r}, {h, h, h}};",
        "namespace drive {\nvoid init(void)\n{\n  float m[3][3] = " + Braces + ";\n}\n}",
        "Eigen::Matrix3d m " + Braces + ";",
        "std::array<std::array<double, 3>, 3> m = {" + Braces + "};",
        "static readonly double[,] M = new double[,] " + Braces + ";",
        "var m = new[] { 1, -.5, -.5, 0, Math.Sqrt(3) / 2, -Math.Sin(Math.PI / 3), .5, .5, .5 };",
        "Transformation Matrix:\nfloat const vsd_mat[3][3] = \n" + Braces + ";",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_Clarke_s_matrix(string text) => AssertClose(Clarke(), Read(text));

    [Theory]
    [InlineData("m[2][0] = 1;")]
    [InlineData("m[2][0] *= 2;")]
    [InlineData("m[2][0]++;")]
    [InlineData("*m[0] = 2;")]
    [InlineData("scale(m, 2);")]
    [InlineData("void a(void) { return; } void b(void) { m[0][0] = 2; }")]
    [InlineData("memset(&m[2][0], 0, 12);")]
    [InlineData("for (int i = 0; i < 3; i++) { m[i][i] = 0; }")]
    [InlineData("#if POWER")]
    [InlineData("#else")]
    public void What_could_change_the_matrix_is_refused_with_its_line(string statement) =>
        Assert.StartsWith("line 2:", Refusal($"float m[3][3] = {Braces};\n{statement}", Scaling.None));

    [Theory]
    [InlineData("float m[4][4] = " + Braces + ";", "the sizes declared here")]
    [InlineData("float m[16] = {1, 0, 0, 0, 1, 0, 0, 0, 1};", "the sizes declared here")]
    [InlineData("int16_t m[3][3] = " + Braces + ";", "whole numbers")]
    [InlineData("float m[3][3] = {{1, 0, 0}, {0, 2^2, 0}, {0, 0, 1}};", "not understood at '^2")]
    [InlineData("float m[3][3] = {{1, 0, 0}, {0, 010, 0}, {0, 0, 1}};", "not understood")]
    [InlineData("float m[3][3] = {{1, 0, 0}, {0, (int)1.5, 0}, {0, 0, 1}};", "not understood")]
    [InlineData("#define Q(x) (x*32768)\nfloat m[3][3] = {{Q(1), 0, 0}, {0, 1, 0}, {0, 0, 1}};", "line 2: 'Q' with 1 argument")]
    public void What_C_would_read_otherwise_is_refused(string text, string message) => Assert.Contains(message, Refusal(text));
}
