using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Tests.MatrixFiles.Reading;

namespace MultiphaseVsd.Tests.MatrixFiles;

public class FactorTests
{
    public static TheoryData<string> TwoThirds { get; } =
    [
        "T = 2/3*" + Literal,
        "T = " + Literal + " * (2/3);",
        "T = 2*" + Literal + "/3;",
        "T = " + Literal + "./1.5;",
        "T = 2/3 * ...\n" + Literal,
        "T = 2/3 *\n" + Literal,
        "(2/3) × " + Literal,
        "n = 3; k = 2/n;\nT = k.*" + Literal,
        "T = " + Literal + ";\nT = 2/3*T;",
        "M = " + Literal + ";\nT = 2/3*M;",
        "T = (2/3*" + Literal + "')';",
        "T = 2/3*eye(3)*" + Literal,
        "T = 2/3 * np.array(" + Lists + ")",
        "T = (2 / 3) * \\\n  np.array(" + Lists + ")",
        "T = np.array(" + Lists + ")\nT *= 2/3",
        "T = \\frac{2}{3}\n" + Typeset,
        "\\frac23\n" + Typeset,
        "T = 2/3 " + Typeset,
        "T = {2 \\over 3}" + Typeset,
        "k = \\frac{2}{3}\nT = k \\cdot " + Typeset,
        "\\begin{align} T &= \\tfrac{2}{3} \\\\ &\\times " + Typeset + "\\end{align}",
        "T = \\frac{2}{3}" + Typeset + @"\begin{bmatrix} a \\ b \\ c \end{bmatrix}",
        "2/3 *\n" + Rows,
        "T = (2/3) x\n" + Rows,
        "\\frac{2}{3}\n" + Rows,
        Rows + "\n* 2/3",
        Rows + "\n/ 1.5",
    ];

    [Theory]
    [MemberData(nameof(TwoThirds))]
    public void The_scaling_s_own_factor_is_applied_once(string text) => AssertClose(Clarke(), Read(text));

    [Theory]
    [MemberData(nameof(TwoThirds))]
    public void With_no_scaling_a_factor_is_worked_in(string text) => AssertClose(Clarke(2.0 / 3), Read(text, Scaling.None));

    [Theory]
    [MemberData(nameof(TwoThirds))]
    public void The_other_scaling_s_factor_is_refused(string text) =>
        Assert.EndsWith(
            "the matrix has the factor 0.666667, and would get sqrt(2/3) as well. " +
            "Use --scaling none to take it as written, or --scaling amplitude, which has that factor.",
            Refusal(text, Scaling.Power));

    [Theory]
    [InlineData("0.6667", false)]
    [InlineData("0.667", false)]
    [InlineData("0.6666", false)]
    [InlineData("1", false)]
    [InlineData("sqrt(2/3)", true)]
    [InlineData("sqrt(2)/sqrt(3)", true)]
    [InlineData("0.8165", true)]
    [InlineData("0.816", true)]
    [InlineData("1/1.2247", true)]
    public void A_factor_may_be_rounded(string factor, bool power)
    {
        var scaling = power ? Scaling.Power : Scaling.Amplitude;
        AssertClose(Clarke(), Read($"T = {factor} * {Literal}", scaling));
        AssertClose(Clarke(), Read($"{factor} *\n{Rows}", scaling));
    }

    [Theory]
    [InlineData("1/3 *")]
    [InlineData("0.67 *")]
    [InlineData("0.668 *")]
    [InlineData("2/3 * 2/3 *")]
    [InlineData("-2/3 *")]
    [InlineData("-")]
    public void Any_other_factor_needs_no_scaling(string factor) =>
        Assert.EndsWith("Use --scaling none to take it as written.", Refusal($"T = {factor}{Literal}"));

    [Theory]
    [InlineData("sqrt(2/3)")]
    [InlineData("T = 2/3")]
    [InlineData(@"\frac23")]
    [InlineData("2/3 x")]
    [InlineData("T = -")]
    [InlineData("k = 2/3; T = k")]
    public void A_number_above_the_brackets_with_no_sign_is_refused(string factor) =>
        Assert.Contains("may be a factor", Refusal($"{factor}\n{Literal}", Scaling.None));

    [Fact]
    public void The_command_applies_a_written_factor_once()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("clarke.m", "T = 2/3 * [1 -1/2 -1/2; 0 sqrt(3)/2 -sqrt(3)/2; 1/2 1/2 1/2];");
        Assert.Equal(Vsd.Output("matrix", "--phases", "3"), Vsd.Output("matrix", "--matrix", path));
        Assert.Equal(Vsd.Output("matrix", "--phases", "3"), Vsd.Output("matrix", "--matrix", path, "--scaling", "none"));
    }
}
