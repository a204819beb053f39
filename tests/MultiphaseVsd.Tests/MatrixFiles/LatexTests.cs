using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Tests.MatrixFiles.Reading;

namespace MultiphaseVsd.Tests.MatrixFiles;

public class LatexTests
{
    public static TheoryData<string> Forms { get; } =
    [
        Typeset,
        "Clarke, n = 3\n2024-01-05\n-----\n" + Typeset + "\n(3)",
        "Clarke matrix for 3 phases\n$$" + Typeset + "$$\nTable 1",
        "The matrix is $T = " + Typeset + "$, where $n = 3$.",
        "\\begin{equation}\\label{eq:1}\n\\mathbf{T}_{3} =\n" + Typeset + ". % times 2\n\\end{equation}",
        "\\documentclass{article}\n\\usepackage{amsmath}\n\\begin{document}\n\\[" + Typeset + "\\quad (4)\\]\n\\end{document}",
        """
        T = \begin{pmatrix}
          1 & -\frac{1}{2} & -\tfrac12 \\[2pt]
          \phantom{-}0 & \frac{\sqrt{3}}{2} & -\dfrac{\sqrt3}2 \\
          1/2 & 0{,}5 & 5\times10^{-1} \\
        \end{pmatrix}
        """,
        """
        \left[\begin{array}{@{}rr|r@{}}
          \cos 0 & \cos\frac{2\pi}{3} & \cos(240^\circ) \\
          \sin(0) & \sin\left(2\pi/3\right) & \sin 240^{\circ} \\ \hline
          2^{-1} & \frac{1}{2} & \cos\frac\pi3
        \end{array}\right]
        """,
        """
        \[ T = \begin{bmatrix} 1 & \cos\alpha & \cos 2\alpha \\ 0 & \sin\alpha & \sin(2\alpha) \\ h & h & h \end{bmatrix} \]
        where $\alpha = 2\pi/3$ and $h = \frac12$.
        """,
        @"\begin{bmatrix} 1 & 0 & .5 \\ -.5 & .8660254 & .5 \\ -.5 & -.8660254 & .5 \end{bmatrix}^T",
        @"\left(\begin{matrix} 1 & 0 & .5 \\ -.5 & .8660254 & .5 \\ -.5 & -.8660254 & .5 \end{matrix}\right)" + "\n^{\\top}",
        @"$$T = \begin{bmatrix} 1 & 0 & .5 \\ -.5 & .8660254 & .5 \\ -.5 & -.8660254 & .5 \end{bmatrix}$$ $$T = T^{\mathsf{T}}$$",
        @"\begin{bmatrix} i_\alpha \\ i_\beta \\ i_0 \end{bmatrix} = " + Typeset +
            @"\begin{bmatrix} i_a \\ i_b \\ i_c \end{bmatrix}",
        @"\mathbf{i}_{\alpha\beta0} = " + Typeset + @"\mathbf{i}_{abc}",
        @"\begin{array}{c|ccc} & A & B & C \\ \alpha & 1 & -.5 & -.5 \\ " +
            @"\beta & 0 & .8660254 & -.8660254 \\ 0 & .5 & .5 & .5 \end{array}",
        "\\begin{bmatrix}\n1 & -0,5 & -0,5\n0 & 0,8660254 & -0,8660254\n0,5 & 0,5 & 0,5\n\\end{bmatrix}",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_Clarke_s_matrix(string text) => AssertClose(Clarke(), Read(text));

    [Theory]
    [InlineData(@"1/2\sqrt{3}", "not understood")]
    [InlineData(@"\cos 2\pi/3", "not understood")]
    [InlineData(@"\sqrt[3]{2}", "not understood")]
    [InlineData(@"\cos^{-1}(1)", "not understood")]
    [InlineData(@"\pm 1", "not understood")]
    [InlineData(@"\cos\theta", @"'\theta' has no value")]
    [InlineData(@"\cdots", @"'\cdots' has no value")]
    [InlineData("", "an entry is empty")]
    public void An_entry_that_is_unclear_is_refused_with_its_line(string entry, string cause)
    {
        var message = Refusal($"\\begin{{bmatrix}} 1 & 0 & 0 \\\\\n0 & {entry} & 0 \\\\\n0 & 0 & 1 \\end{{bmatrix}}");
        Assert.StartsWith("line 2:", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("T = k " + Typeset)]
    [InlineData(@"T = \frac23 Kp " + Typeset)]
    [InlineData("k = 2/3\n" + Typeset)]
    [InlineData("scaled by sqrt(2/3)\n" + Typeset)]
    [InlineData(@"\text{inv}(" + Typeset + ")")]
    [InlineData("T = 1 + " + Typeset)]
    [InlineData("T = " + Typeset + " P")]
    [InlineData("T = " + Typeset + "^2")]
    [InlineData(@"T = \frac{2}{3} \quad " + Typeset)]
    [InlineData(@"$\frac{2}{3}$ $" + Typeset + "$")]
    [InlineData(@"\left|" + Typeset + @"\right|")]
    [InlineData("$T = " + Typeset + "$ and then $T = k T$")]
    public void What_could_change_the_matrix_is_refused(string text) => Assert.StartsWith("line 1:", Refusal(text, Scaling.None));
}
