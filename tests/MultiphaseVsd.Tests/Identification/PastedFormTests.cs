using static MultiphaseVsd.Tests.Identification.Printed;

namespace MultiphaseVsd.Tests.Identification;

/// <summary>Transforms as firmware and papers have them, and the slips that come with those.</summary>
public class PastedFormTests
{
    private const string Braces = "{{1,-0.5f,-0.5f},{0,0.866f,-0.866f},{0.5f,0.5f,0.5f}}";
    private const string Literal = "[1 -.5 -.5; 0 .866 -.866; .5 .5 .5]";

    [Theory]
    [InlineData("alpha = (a1 - 0.5f*b1 - 0.5f*c1 + 0.866f*a2 - 0.866f*b2)/3;\nbeta = (0.866f*(b1 - c1) + 0.5f*(a2 + b2) - c2)/3;",
        "--phases 6 --asymmetric", "a1, b1, c1, a2, b2 and c2")]
    [InlineData(
        "out.alpha = (2*in.a - in.b - in.c)/3.0f; out.beta = (in.b - in.c)/sqrtf(3.0f);", "--phases 3", "in.a, in.b and in.c")]
    [InlineData("""
        #define ONE_BY_SQRT3 0.57735027f
        void clarke(const abc_t *i, float *alpha, float *beta)
        {
            float sum, diff; // the two that mirror each other
            *alpha = 2.0f * i->a;
            sum = i->b + i->c;
            *alpha -= sum;
            *alpha *= 1.0f / 3;
            *beta = ONE_BY_SQRT3
                * (i->b - i->c);
        }
        """, "--phases 3", "i.a, i.b and i.c")]
    [InlineData("y[0] = (2*x[0] - x[1] - x[2]) / 3.0;\ny[1] = (x[1] - x[2]) / sqrt(3);", "--phases 3", "x_0, x_1 and x_2")]
    [InlineData("""
        function [al, be] = vsd(i)
        g = 2*pi/5; % the step
        al = 0.4*(i(1) + cos(g)*i(2) + cos(2*g)*i(3) + ...
            cos(3*g)*i(4) + cos(4*g)*i(5));
        be = 0.4*(sin(g)*i(2) + sin(2*g)*i(3) + sin(3*g)*i(4) + sin(4*g)*i(5));
        end
        """, "--phases 5", "i_1, i_2")]
    [InlineData("alpha = (2*u - w - v)/3\nbeta = (v - w)/sqrt(3)", "--phases 3 --harmonics -1", "u, w and v")]
    [InlineData("Ialpha = Ia;\nIbeta = (Ialpha + 2*Ib) * 0.57735f;", "--phases 3", "Ia and Ib")]
    public void Equations_give_their_winding_and_the_order_of_the_phases(string text, string flags, string phases)
    {
        var report = Identify(text);
        Assert.Equal((flags, 0), (report.Flags, report.Wrong.Length));
        Assert.Equal([new("Alpha", 1), new("Beta", 1)], report.Rows);
        Assert.Contains("first use: " + phases, Text(text));
    }

    [Theory]
    [InlineData("alpha = a*b - c;\nbeta = b - c;", "line 1: 'alpha' is not linear")]
    [InlineData("alpha = a - 2048;\nbeta = b - c;", "not linear")]
    [InlineData("alpha = a;\nbeta = fabsf(b) - c;", "line 2: 'beta' is not linear")]
    [InlineData("alpha = a;\nbeta = K * (a + 2*b);", "no value, a, K and b. Give each constant a value")]
    [InlineData("alpha = a;\nbeta = b - c;\nd = alpha*cos(th) + beta*sin(th);", "line 3: 'd' is not linear")]
    [InlineData("alpha = a;\nbeta = (b - c) >> 1;", "line 2")]
    [InlineData("alpha = 1.0f*a;\nbeta = b - c;\nscale(&beta);", "line 3")]
    [InlineData("alpha = a;\nif (fast)\n  beta = b - c;", "line 2")]
    public void Other_equations_are_refused(string text, string cause)
    {
        var (code, _, error) = Run(text, "identify", "FILE");
        Assert.Equal(1, code);
        Assert.Contains(cause, error);
    }

    [Theory]
    [InlineData("K = [1 0; sqrt(1/3) sqrt(4/3)];", "--phases 3")]
    [InlineData("1 0\n0.577 1.15", "--phases 3")]
    [InlineData("1.2247 0\n0.7071 1.4142", "--phases 3 --scaling power")]
    [InlineData(".5 0 .2887 -.2887\n.2887 .5774 .5 .5", "--phases 6 --asymmetric")]
    public void A_matrix_from_fewer_sensors_is_called_so(string text, string flags)
    {
        Assert.Equal(
            (flags, "Alpha Beta"), (Identify(text).Flags, string.Join(' ', Identify(text).Rows.Select(row => row.Component))));
        Assert.Contains("the matrix from Sensors", Text(text));
    }

    [Theory]
    [InlineData("const double h = std::sqrt(3.0)/2;\nEigen::Matrix3d T;\nT << 1, -0.5, -0.5, // alpha\n 0, h, -h,\n .5, .5, .5;")]
    [InlineData("const float k[3][3] = " + Braces + ";\nfloat in[3];\nin[0] = 1.0f;")]
    [InlineData("float k[3][3] = " + Braces + ";\nfor (int i = 0; i < 3; i++) {\nout[i] += k[i][j] * in[j];\n}")]
    [InlineData("T = " + Literal + ";\nfor n = 1:100\n  y(:, n) = T * i_abc(:, n);\nend")]
    [InlineData("th = 0;\nK = " + Literal + ";\nR = [cos(th) sin(th) 0; -sin(th) cos(th) 0; 0 0 1];\nP = R*K;")]
    [InlineData("p = linspace(0, 4*pi/3, 3);\nT = [cos(p); sin(p); .5 .5 .5];")]
    [InlineData("p = np.linspace(0, 2*np.pi, num=3, endpoint=False)\nT = np.array([np.cos(p), np.sin(p), [.5, .5, .5]])")]
    [InlineData(@"\pmb{T} = \begin{bmatrix} 1 & -.5 & -.5 \\ 0 & .866 & -.866 \\ .5 & .5 & .5 \end{bmatrix} \pmb{i}_{abc}")]
    [InlineData("parameter Real T[3,3] = [1, -1/2, -1/2; 0, .866, -.866; .5, .5, .5] \"Clarke matrix\";")]
    [InlineData("constant Real T[3,3] = {{1, -1/2, -1/2}, {0, .866, -.866}, {.5, .5, .5}} \"Clarke matrix\";")]
    public void What_cannot_change_the_matrix_does_not_stand_in_the_way(string text)
    {
        Assert.Contains("--phases 3 [", Text(text));
        Assert.Equal(Enumerable.Repeat(1.5, 3), Identify(text).Rows.Select(row => row.Factor));
    }

    [Theory]
    [InlineData("T = " + Literal + ";\nfor n = 1:3\n  T(n, 1) = 0;\nend")]
    [InlineData("T = " + Literal + ";\nif power\n  S = T * gain;\nend")]
    [InlineData("T = " + Literal + ";\nif other\n  T = eye(3);\nend")]
    [InlineData("float k[3][3] = " + Braces + ";\nin[0] = 1;\ntranspose(k);")]
    [InlineData("T = " + Literal + ";\nx(1) = 2;\neval(more)")]
    public void What_could_change_it_is_still_refused(string text) => Assert.Equal(1, Run(text, "identify", "FILE").Code);

    [Theory]
    [InlineData("6a", 3, 2, 3)]
    [InlineData("6a", 0, 1, 3)]
    [InlineData("5", 3, 2, 4)]
    [InlineData("9a", 4, 0, 8)]
    public void Two_wrong_signs_in_one_row_do_not_hide_the_winding(string winding, int row, int first, int second)
    {
        var lines = Rounded(Lines(Spec.Parse(winding)), digits: 4);
        (lines[row][first], lines[row][second]) = (-lines[row][first], -lines[row][second]);
        var report = Identify(Table(lines));
        Assert.Equal(Spec.Parse(winding), report.Spec);
        Assert.Equal([(row + 1, first + 1), (row + 1, second + 1)], report.Wrong.Select(entry => (entry.Row, entry.Column)));
    }

    [Theory]
    [InlineData("3", 0, 0)]
    [InlineData("3", 1, 1)]
    [InlineData("3", 1, 2)]
    [InlineData("6a", 1, 5)]
    public void A_wrong_third_digit_of_seven_is_no_factor(string winding, int row, int column)
    {
        var lines = Rounded(Lines(Spec.Parse(winding)), digits: 7);
        lines[row][column] = Math.Round(lines[row][column] + 0.001, 7);
        var report = Identify(Table(lines));
        Assert.Equal([(row + 1, column + 1)], report.Wrong.Select(entry => (entry.Row, entry.Column)));
        Assert.All(report.Rows, line => Assert.Equal(1, line.Factor));
    }

    [Fact]
    public void A_transposed_matrix_is_not_called_the_inverse()
    {
        var table = Table(Transposed(Rounded(Lines(new(5)), digits: 4)));
        Assert.Matches("holds the transpose of the matrix, and not its inverse.*None needs a factor", Text(table));
        Assert.Contains("looks like the transpose", Run(table, "matrix", "--matrix", "FILE", "--scaling", "none").Error);
    }

    [Theory]
    [InlineData("float k[3][3] = {{1,-1/2,-1/2},{0,.866f,-.866f},{.5f,.5f,.5f}};", "1/2")]
    [InlineData("#define K (2/3)\nfloat al = K*(a - .5f*b - .5f*c);\nfloat be = K*.866f*(b - c);", "2/3")]
    [InlineData("float k[3][3] = {{2/2,-1.0/2,-1/2.f},{0,sqrt(3)/2,-.866f},{.5f,.25f*4/2,(float)1/2}}; // 1/2", null)]
    [InlineData("T = [1 -1/2 -1/2; 0 .866 -.866; 1/2 1/2 1/2]", null)]
    public void Only_C_cuts_a_quotient_of_whole_numbers(string text, string? quotient)
    {
        var (code, _, error) = Run(text, "identify", "FILE");
        Assert.Equal(0, code);
        Assert.Matches(quotient is null ? "^$" : $"warning: FILE: {quotient} is read as a fraction", error);
    }

    [Fact]
    public void A_bearingless_motor_is_told_how_to_turn_its_own_first_plane()
    {
        const string Motor = "p = (0:5)*60; T = [cosd(2*p); sind(2*p); cosd(p); sind(p); ones(1,6)/2; cosd(3*p)/2]";
        Assert.Contains("add --frame-speeds 0,1; its d and q are then X and Y", Text(Motor));
        Assert.Contains("This is right if it makes the torque", Run(Motor, "matrix", "--matrix", "FILE").Error);
    }

    [Theory]
    [InlineData(new[] { 0d, 30, 0, 30 }, "--phases 12 --asymmetric --set-degrees 0,30,0,30")]
    [InlineData(new[] { -15d, 15 }, "--phases 6 --asymmetric --set-degrees -15,15")]
    [InlineData(new[] { 0d, 15, 40 }, "--phases 9 --asymmetric --set-degrees 0,15,40")]
    [InlineData(new[] { 0d, 15, 30 }, "--phases 9 --asymmetric --set-shift-degrees 15")]
    public void The_sets_angles_are_listed_only_if_nothing_simpler_fits(double[] starts, string flags) => Assert.Equal(
        flags, Identify(Table(Rounded(Lines(new(3 * starts.Length, true) { SetDegrees = starts }), digits: 3))).Flags);

    /// <summary>The sentences on one line. There must be no warning.</summary>
    private static string Text(string file)
    {
        var (_, output, error) = Run(file, "identify", "FILE");
        Assert.Equal("", error);
        return string.Join(' ', output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }
}
