using System.Text;
using static MultiphaseVsd.Tests.Identification.Printed;

namespace MultiphaseVsd.Tests.Identification;

public class IdentifyTests
{
    private const string Clarke = "1,-.5,-.5\n0,.866,-.866\n.5,.5,.5";
    private const string Scaled = ".6667,-.3333,-.3333\n0,.5774,-.5774\n.3333,.3333,.3333";

    private const string WrongSign = """
        1 .309 -.809 -.809 .309
        0 .951 .588 -.588 -.951
        1 -.809 .309 .309 -.809
        0 .588 -.951 .951 .588
        .5 .5 .5 .5 .5
        """;

    [Theory]
    [InlineData(Scaled, "--phases 3", "Alpha 1, Beta 1, Gamma 1")]
    [InlineData(Clarke, "--phases 3", "Alpha 1.5, Beta 1.5, Gamma 1.5")]
    [InlineData("T = sqrt(2/3) * [1 -.5 -.5; 0 .866 -.866]", "--phases 3 --scaling power", "Alpha 1, Beta 1")]
    [InlineData(",0,1,2\n0,.667,-.333,-.333\n1,0,-.577,.577", "--phases 3 --harmonics -1", "Alpha 1, Beta 1")]
    [InlineData("alpha .667 -.333 -.333\n0 .333 .333 .333\nbeta 0 .577 -.577", "--phases 3", "Alpha 1, Gamma 1, Beta 1")]
    [InlineData("{{21845, -10923, -10923}, {0, 18919, -18919}}", "--phases 3", "Alpha 32770, Beta 32770")]
    [InlineData("1 0\n0 1", "--phases 2 --asymmetric", "Alpha 1, Beta 1")]
    [InlineData(
        "p = (0:4)*2*pi/5; T = 2/5 * [cos(p); sin(p); cos(3*p); sin(3*p); ones(1,5)/sqrt(2)]",
        "--phases 5 --harmonics 1,3",
        "Alpha 1, Beta 1, X 1, Y 1, Zero 1.414")]
    [InlineData(
        "p = [0 30 120 150 240 270]; T = [cosd(p); sind(p); cosd(5*p); sind(5*p); 1 0 1 0 1 0; 0 1 0 1 0 1] / 3",
        "--phases 6 --asymmetric --phase-degrees 0,30,120,150,240,270",
        "Alpha 1, Beta 1, X 1, Y 1, Z1 1, Z2 1")]
    [InlineData(
        "p = [0 120 240 29.99 149.99 269.99]; T = [cosd(p); sind(p)] / 3",
        "--phases 6 --asymmetric --set-shift-degrees 29.99",
        "Alpha 1, Beta 1")]
    public void A_published_form_gives_the_fewest_options(string text, string flags, string rows)
    {
        var report = Identify(text);
        Assert.Equal((flags, false), (report.Flags, report.Inverse));
        Assert.Equal(rows.Split(", "), report.Rows.Select(row => FormattableString.Invariant($"{row.Component} {row.Factor}")));
    }

    [Fact]
    public void The_first_columns_of_an_inverse_are_known_as_such()
    {
        var report = Identify("1 0\n-.5 .866\n-.5 -.866");
        Assert.Equal(("--phases 3", true), (report.Flags, report.Inverse));
        Assert.Equal([new("Alpha", 1), new("Beta", 1)], report.Rows);
    }

    [Theory]
    [InlineData("1 -.5 -.5\n0 .866 .866\n.5 .5 .5", "--phases 3", 2, 3)]
    [InlineData("p = (0:5)*60; T = [cosd(p); sind(p); cosd(2*p); [0 1 -1 0 1 1]*sind(60)]", "--phases 6", 4, 6)]
    public void A_wrong_sign_is_found_though_it_brings_its_row_as_near_to_another(string text, string flags, int row, int column)
    {
        var report = Identify(text);
        Assert.Equal(flags, report.Flags);
        Assert.Equal([(row, column)], report.Wrong.Select(entry => (entry.Row, entry.Column)));
    }

    [Fact]
    public void A_Park_matrix_with_the_sines_first_is_sent_to_the_q_axis() => Assert.Contains(
        "--alignment q-axis", Run("t = 0; p = [0 120 240]; T = 2/3 * [sind(t-p); cosd(t-p)]", "identify", "FILE").Output);

    [Fact]
    public void The_attribute_compiles_as_it_is_printed()
    {
        var spec = new Spec(9, true)
        {
            SetShiftDegrees = -12.5,
            Scaling = VsdScaling.Power,
            ZeroSequence = VsdZeroSequence.PerSet,
            Harmonics = [1, -7],
            PhaseDegrees = [120, 0, 240, 347.5, 107.5, 227.5, 335, 95, 215],
        };
        var attribute = Identify(Table(Lines(spec))).Attribute;
        var source = $"{attribute} partial class W {{ public static float[] F() => [.. ForwardMatrix]; }}";
        var matrix = (float[])Compiler.Default.Run(source).CleanAndLoad(null).GetType("W")!.GetMethod("F")!.Invoke(null, null)!;
        Assert.Equal(Lines(spec).SelectMany(row => row).Select(entry => (float)entry), matrix);
    }

    [Theory]
    [InlineData("1 -.5 -.5\n0 .866 -.866\n1 2 4", "rows 1 and 2 are alpha and beta for --phases 3, but row 3 is not among")]
    [InlineData("1 -.5 -.5\n0 .866 -.866\n0 1 -1", "rows 2 and 3 are the same up to a factor")]
    [InlineData("p = [0 70 150 200 300]; T = [cosd(p); sind(p)]", "of 0, 70, 150, 200 and 300 degrees, but no winding has")]
    [InlineData("1 2 3 4 5 6\n1 1 2 3 5 8", "no two rows or columns are the cosines and sines")]
    [InlineData("1 2 3", "1 row of 3 numbers")]
    [InlineData("NaN,-.5,-.5\n0,.866,-.866\n.5,.5,.5", "line 1: entry 1, 'NaN', is not a finite number")]
    [InlineData("1,-.5,-.5\n#REF!,.866,-.866", "line 2: entry 1, '#REF!', is not a finite number")]
    public void No_match_says_what_is_nearest(string text, string cause)
    {
        var (code, output, error) = Run(text, "identify", "FILE");
        Assert.Equal((1, ""), (code, output));
        Assert.Contains(cause, Assert.Single(error.TrimEnd().Split('\n')));
    }

    [Theory]
    [InlineData(";", ",", "\r\n", "utf-16")]
    [InlineData("\t", ".", "\r", "utf-32")]
    [InlineData(",", ".", "\r\n", "utf-8")]
    [InlineData("  ", ",", "\n", "latin1")]
    public void The_way_a_file_is_saved_makes_no_difference(string separator, string mark, string lineEnd, string encoding)
    {
        using var scratch = new Scratch();
        foreach (var lines in new[] { 4, 6 })
        {
            var table = "Größe\n" + Table(Rounded(Lines(new(6, true))[..lines], digits: 4));
            var path = scratch.Write("k.txt", table);
            var plain = Vsd.Output("identify", path);
            var saved = table.Replace(".", mark).Replace("\t", separator).Replace("\n", lineEnd);
            File.WriteAllText(path, saved, Encoding.GetEncoding(encoding));
            Assert.Equal(plain, Vsd.Output("identify", path));
            Assert.Contains("--phases 6 --asymmetric\n", plain);
        }
    }

    [Theory]
    [InlineData("1,0,1\n-.5,.866,1\n-.5,-.866,1", "none", "looks like the inverse")]
    [InlineData("1,0,.3\n-.5,.866,.5\n-.5,-.866,.9", "none", "looks like the inverse")]
    [InlineData(".5,.5,.5\n1,-.5,-.5\n0,.866,-.866", "amplitude", "its first rows look like Gamma and Alpha")]
    [InlineData(Scaled, "amplitude", "scaled twice. Use --scaling none")]
    [InlineData(".8165,-.4082,-.4082\n0,.7071,-.7071\n.1,.2,.7", "power", "the factor of power scaling already")]
    [InlineData(WrongSign, "amplitude", "row 4, column 5 is 0.588, where the winding has -0.5878")]
    [InlineData(Scaled, "none", null)]
    [InlineData(Clarke, "amplitude", null)]
    [InlineData("1,-.5,-.4\n0,.9,-.8\n.5,.6,.5", "amplitude", null)]
    public void A_slip_in_a_given_matrix_is_a_warning(string text, string scaling, string? warning)
    {
        var (code, _, error) = Run(text, "c", "--name", "k", "--matrix", "FILE", "--scaling", scaling);
        var lines = error.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal((0, warning is null ? 0 : 1), (code, lines.Length));
        Assert.All(lines, line => Assert.Contains(warning!, line));
    }

    [Theory]
    [InlineData("--phases 6 --zero-sequence per-set", "--zero-sequence per-set changes nothing")]
    [InlineData("--phases 9 --asymmetric --planes per-set --zero-sequence per-set", "--zero-sequence per-set changes nothing")]
    [InlineData("--phases 3 --alignment q-axis --frame-speeds 0", "--alignment q-axis changes nothing")]
    public void An_option_that_changes_nothing_says_so(string options, string warning)
    {
        var (code, _, error) = Vsd.Run(["matrix", .. options.Split(' ')]);
        Assert.Equal(0, code);
        Assert.StartsWith("vsd: warning: " + warning, error);
    }
}
