using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Tests.MatrixFiles.Reading;

namespace MultiphaseVsd.Tests.MatrixFiles;

/// <summary>A matrix among what manuals, scripts and firmware put around it.</summary>
public class PublishedFormTests
{
    private const string Inverse = "[2/3 0 2/3; -1/3 .57735027 2/3; -1/3 -.57735027 2/3]";

    private const string TypesetInverse =
        @"\frac23 \begin{bmatrix} 1 & 0 & 1 \\ -.5 & .8660254 & 1 \\ -.5 & -.8660254 & 1 \end{bmatrix}";

    private const string Phases = @"\begin{bmatrix} X_{a} \\ X_{b} \\ X_{c} \end{bmatrix}";

    [Theory]
    [InlineData(@"\begin{bmatrix} C \end{bmatrix} = " + Typeset)]
    [InlineData(@"$\left[ T_{\alpha\beta} \right] = " + Typeset + "$")]
    [InlineData(@"\[ \begin{bmatrix} X_\alpha \\ X_\beta \\ X_0 \end{bmatrix} = \begin{bmatrix} C \end{bmatrix} \cdot " + Phases +
        @"\] \[ \begin{bmatrix} C \end{bmatrix} = " + Typeset + @"\]")]
    [InlineData(@"K \cdot f = " + Typeset + @" \cdot f")]
    [InlineData(@"K \mathbf{u}(t) = " + Typeset + @" \mathbf{u}(t)")]
    [InlineData("K " + Phases + " = " + Typeset + Phases)]
    [InlineData(@"\vec{i}_{\alpha\beta} = " + Typeset + @"\vec{i}_s")]
    [InlineData(@"\begin{pmatrix} 1 & -1\over2 & -.5 & \\ 0 & \sqrt3\over2 & -.8660254 & \\ .5 & .5 & {1\over2} & \end{pmatrix}")]
    [InlineData("T = cat(2, [1; 0; .5], cat(1, [-.5 -.5], [1 -1]*sqrt(3)/2, [.5 .5]));")]
    [InlineData("Tinv = " + Inverse + ";\nT = inv(Tinv);")]
    [InlineData("dq2abc = " + Inverse + ";\nabc2dq = " + Literal + ";")]
    [InlineData("T_invariant = " + Literal + ";\nB = " + Inverse + ";")]
    [InlineData("$$[T]^{-1} = " + TypesetInverse + "$$ $$[T] = " + Typeset + "$$")]
    [InlineData("$$i_{abc} = " + TypesetInverse + @"i_{\alpha\beta}$$ $$i_{\alpha\beta} = " + Typeset + "i_{abc}$$")]
    [InlineData("K <<\n1, -.5, -.5,\n0, .8660254, -.8660254,\n.5, .5, .5;")]
    [InlineData("for the 3-phase machine\nx = rand(3, 1);\nT = " + Literal + ";\ny = T * x;\ne = eig(T)\nimagesc(T)")]
    [InlineData("T = np.array(" + Lists + ")\nT_inv = la.pinv(T)\ni_ab = np.dot(T, i_abc)")]
    [InlineData("#ifdef USE_CLARKE\nfloat t[3][3] = " + Braces + ";\n#endif")]
    [InlineData("where $n = 3$\n(12)\n" + Lists)]
    [InlineData("v1.0.3\nVdc = 560 V\n" + Typeset)]
    public void It_is_read(string text) => AssertClose(Clarke(), Read(text, Scaling.None));

    [Theory]
    [InlineData("K << 1, -.5, -.5, 0, .866, -.866, .5, .5, .5;", "'<<'")]
    [InlineData("K << 1, -.5, -.5, 0,\n.866, -.866,\n.5, .5, .5;", "the same number of entries")]
    [InlineData("K <<\n" + Rows + ";\nK.transposeInPlace();", "transposeInPlace")]
    [InlineData("K <<\n" + Rows + ";\nK.row(2) *= 2;", "K.row(2)")]
    [InlineData("T = [cos(th) cos(th-2*pi/3) 1; 0 1 0; 0 0 1]", "'th' has no value. For a matrix that turns with the rotor")]
    [InlineData(@"\begin{bmatrix} \sin\theta_r & 0 & 0 \\ 0 & 1 & 0 \\ 0 & 0 & 1 \end{bmatrix}", "theta = 0")]
    [InlineData("1;0;0\n0;cos(theta);0\n0;0;1", "theta = 0")]
    [InlineData("1 -.5 -.5\n0 .866 -.866", "vsd identify")]
    [InlineData("T = [1 0; -.5 .866; -.5 -.866]", "vsd identify")]
    [InlineData("T = " + Literal + ";\nC = T * k;", "'k' has no value")]
    [InlineData("T = " + Literal + ";\nT = T * x;", "'x' has no value")]
    [InlineData("T = " + Literal + ";\nC = flipud(T);", "'flipud'")]
    [InlineData("Tc = 0.667\n" + Typeset, "may be a factor")]
    [InlineData("#define K 1\n#ifdef POWER\n#define K 2\n#endif\nfloat t[3][3] = " + Braces + ";", "#ifdef POWER")]
    public void Its_refusal_names_the_cause(string text, string cause) => Assert.Contains(cause, Refusal(text));

    [Theory]
    [InlineData("", " ", "\n", "")]
    [InlineData("2/3 *\n", ",", "\n", "")]
    [InlineData("{\"T\": [[", ",", "],[", "]]}")]
    public void A_matrix_of_257_rows_is_refused(string start, string separator, string between, string end)
    {
        var rows = Enumerable.Repeat(string.Join(separator, Enumerable.Repeat("7", 257)), 257);
        Assert.Contains("256", Refusal(start + string.Join(between, rows) + end));
    }
}
