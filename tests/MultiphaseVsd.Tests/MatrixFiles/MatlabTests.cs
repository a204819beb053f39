using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Tests.MatrixFiles.Reading;

namespace MultiphaseVsd.Tests.MatrixFiles;

public class MatlabTests
{
    public static TheoryData<string> Forms { get; } =
    [
        "C = [1 -.5 -.5; 0 .8660254 -.8660254; 0.5*[1 1 1]];",
        "C = [1 -.5 -.5; 0 .8660254 -.8660254; [1 1 1]/2];",
        "a = [1 -.5 -.5];\nz = [.5 .5 .5];\nb = [0 .8660254 -.8660254];\nC = [a; b; z];",
        "C = [1 0 .5; -.5 .8660254 .5; -.5 -.8660254 .5];\nC = C';",
        "C = [1 0 .5; -.5 .8660254 .5; -.5 -.8660254 .5].'",
        "C = transpose([1 0 .5; -.5 .8660254 .5; -.5 -.8660254 .5])",
        "C = [1 0 .5; -.5 .8660254 .5; -.5 -.8660254 .5]^T",
        "C = [1 -.5, -.5; 0, sqrt(3)/2 -sind(60); 1/2 cos(pi/3) .5];",
        "C = [2 - 1, 1- 1.5 -2^-1; 1 -  1 (3/4)^(1/2) (-sqrt(3) /2); +.5 -1 + 1.5 2^2^-.5];",
        "C = [[1;0;.5], [-.5;.8660254;.5] [-.5 -.8660254 .5]'];",
        "C = [[1 -.5 -.5]; [0 .8660254 -.8660254]; [.5 .5 .5]];",
        "clear; clc; close all\nformat long\nn = 3; phi = (0:n-1)*2*pi/n;\nT = [cos(phi); sin(phi); ones(1, n)/2];\ndisp(T)",
        "t = deg2rad([0 120 240]);\nT = [cos(t(1)) cos(t(2)) cos(t(3))\n     sin(t)\n     1./[2 2 2]]",
        "k = 0:2; T = [cosd(120*k); sind(120*k); ones(size(k)) - repmat(.5, 1, numel(k))]",
        "T = diag([1 1 .5]) * [1 -.5 -.5; 0 .8660254 -.8660254; 1 1 1];",
        "T = [1 -.5 -.5; 0 .8660254 -.8660254; 1 1 1] .* [1; 1; .5];",
        "T = reshape([1 0 .5 -.5 .8660254 .5 -.5 -.8660254 .5], 3, 3);",
        "ab = [1 -.5 -.5; 0 .8660254 -.8660254];\nT = vertcat(ab, .5*ones(1,3));",
        "T = inv([2 0 2; -1 sqrt(3) 2; -1 -sqrt(3) 2]/3);",
        "T = [1 -.5 ... it's [9 9]\n -.5 % T = T';\n 0 √3/2 -.8660254 # beta\n .5 .5 .5]",
        "%{\nT = eye(3);\n%{\n%}\nT = T';\n%}\nT = " + Literal + "\n%{\nT = T';\n%}\n",
        "T = eye(3);\nT = " + Literal,
        "A = eye(3);\nT = " + Literal + "\nclear A",
        "function T = clarke()\n  T = " + Literal + ";\nend",
        "T = " + Literal + ";\nreturn\nT = T';",
        "T = " + Literal + ";\nTinv = inv(T);\nd = det(T)\nT",
        "names = {'a', 'b', 'c'}; unit = 'A % [1 2 3]'; w = 2*pi*f;\nparams.T = " + Literal,
        "Clarke's matrix (n = 3), version 2 [3x3]\n=========\n```matlab\nT = " + Literal + "\n```\nNote: T is not scaled.",
        "*** Clarke ***\n2024-01-05\n" + Literal + "\nfor the test bench",
        "T = " + Literal + "\ni_ab = T * i_abc;\nv = T * [va; vb; vc];\nwhere T = Clarke matrix\ndet(T) = 1.3",
        "Clarke matrix: " + Literal,
        "T (Clarke) =\n\n" + Literal,
        ">> T = " + Literal + "\n\nT =\n\n    1.0000   -0.5000   -0.5000\n         0    0.8660   -0.8660\n    0.5 0.5 0.5\n\n>> ",
        "Clarke (at 100%)\n[1 -.5 -.5]\n[0 .8660254 -.8660254]\n[1 1 1]/2",
        "T = [[1 -.5 -.5]; 0 .8660254 -.8660254; .5 .5 .5]",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_Clarke_s_matrix(string text) => AssertClose(Clarke(), Read(text));

    [Fact]
    public void A_matrix_may_be_built_of_smaller_ones() => Assert.Equal(
        [[1, 2, 0, 0], [3, 4, 0, 0], [1, 0, -1, -3], [0, 1, -2, -4]],
        Read("A = [1 2; 3 4];\nT = [A zeros(2); eye(2) -A'];"));

    [Fact]
    public void A_matrix_needs_no_brackets() => Assert.Equal([[2, 1, 1], [1, 2, 1], [1, 1, 2]], Read("T = eye(3) + 1;"));

    [Theory]
    [InlineData("T(3,:) = T(3,:)/2;")]
    [InlineData("T(2,2) = 0;")]
    [InlineData("T(:) = 1")]
    [InlineData("for k = 1:3, T = T'; end")]
    [InlineData("if flip\n  T = T';\nend")]
    [InlineData("if flip then T = -T")]
    [InlineData("while true, T = 2 * T; end")]
    [InlineData("T = flipud(T);")]
    [InlineData("T = T([2 1 3], :);")]
    [InlineData("T = T * k;")]
    [InlineData("T = T^2;")]
    [InlineData("T = T \\ eye(3);")]
    [InlineData("T = other;")]
    [InlineData("U = circshift(T, 1);")]
    [InlineData("U = clarke(3);")]
    [InlineData("[Q, T] = qr(T);")]
    [InlineData("eval('T = -T');")]
    [InlineData("load other.mat")]
    [InlineData("T++")]
    [InlineData("ans'")]
    [InlineData("* 2/3")]
    [InlineData("'")]
    [InlineData("1 2 3")]
    public void What_could_change_the_matrix_is_refused_with_its_line(string statement) =>
        Assert.StartsWith("line 2:", Refusal($"T = {Literal};\n{statement}", Scaling.None));

    [Theory]
    [InlineData("T = [1 2 3\n4 5\n7 8 9]", "line 2: row 2 has 2 numbers, but others have 3")]
    [InlineData("T = [1 2 3\n4 - 5 6\n7 8 9]", "line 2: row 2 has 2 numbers")]
    [InlineData("T = [1 2 3\n4 x 6\n7 8 9]", "line 2: 'x' has no value")]
    [InlineData("x = y;\nT = [1 2 3; 4 x 6; 7 8 9]", "line 1: 'y' has no value")]
    [InlineData("T = [1 2 3\n4 5 6\n7 8 2i]", "line 3: the formula is not understood at 'i]'")]
    [InlineData("T = [1 2 3; 4 sqrt(-1) 6; 7 8 9]", "entry 2 of row 2 is not a finite, real number")]
    [InlineData("T = [1 2 3; 4 5 6]", "the matrix has 2 rows of 3 numbers")]
    [InlineData("T = [0,1,2;1,2,3;4,5,6;7,8,9]", "the matrix has 4 rows of 3 numbers")]
    [InlineData("a = [1 2 3]\nz = [7 8 0]\nb = [4 5 6]", "line 1: 'a' is part of no matrix")]
    [InlineData("T = [[1 2 3]\n[4 5 6]\n[7 8 0]];\nT = T*T;", "line 4: it is not clear whether this works entry by entry")]
    [InlineData("T = inv(ones(3))", "singular")]
    [InlineData("T = " + Literal + "\n%{\n", "line 2: the comment that opens here is never closed")]
    public void A_broken_matrix_is_refused_with_its_cause(string text, string message) => Assert.Contains(message, Refusal(text));
}
