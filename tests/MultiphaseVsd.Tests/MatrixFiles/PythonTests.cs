using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Tests.MatrixFiles.Reading;

namespace MultiphaseVsd.Tests.MatrixFiles;

public class PythonTests
{
    public static TheoryData<string> Forms { get; } =
    [
        Lists,
        "import numpy as np\n\nT = np.array([[1, -1/2, -1/2],\n  [0, np.sqrt(3)/2, -3**.5/2],\n  [1./2, 2**-1, .5]])\nprint(T)",
        "from math import sqrt, pi, cos\nT = [[1, cos(2*pi/3), -.5], [0, sqrt(3)/2, -sqrt(3)/2], [.5]*3]",
        "T = [[1] + 2*[-.5], [0, .8660254, -.8660254], [.5, .5, .5]]",
        "T = np.array([[1 -0, 0 -.5, -.5], [0, .8660254, -.8660254], 0.5*np.ones(3)], dtype=np.float64)",
        "T = np.array([[1, 0, .5], [-.5, .8660254, .5], [-.5, -.8660254, .5]]).T",
        "T = np.array([[1, 0, .5], [-.5, .8660254, .5], [-.5, -.8660254, .5]])\nT = T.T",
        "T = np.array([[1, 0, .5], [-.5, .8660254, .5], [-.5, -.8660254, .5]])\nT = T.transpose()",
        "phi = np.arange(3) * 2*np.pi/3\nT = np.vstack((np.cos(phi), np.sin(phi), np.full(3, .5)))",
        "T = np.column_stack([[1, 0, .5], [-.5, .8660254, .5], [-.5, -.8660254, .5]])",
        "T = np.array([1, -.5, -.5, 0, .8660254, -.8660254, .5, .5, .5]).reshape(3, 3)",
        "T = np.diag([1, 1, .5]) @ np.array([[1, -.5, -.5], [0, .8660254, -.8660254], [1, 1, 1]])",
        "T = np.array([[1, -1, -1], [0, 1.7320508, -1.7320508], [.5, 1, 1]]) * np.array([1, .5, .5])",
        "import math\nc, s = math.cos(math.radians(120)), math.sin(math.tau/3)\nT = ((1, c, c), (0, s, -s), (.5, .5, .5))",
        "\"\"\"Not [[9, 9], [9, 9]].\nT = 0\n\"\"\"\nrows = " + Lists + "  # it's Clarke's\nT: np.ndarray = np.array(rows)",
        "def clarke():\n    '''Three phases.'''\n    return np.array(" + Lists + ")",
        ">>> T = np.array([[1, -.5, -.5],\n...  [0, .8660254, -.8660254], [.5, .5, .5]])",
        "Out[3]:\narray(" + Lists + ")",
        "[[ 1.        -0.5       -0.5      ]\n [ 0.         0.8660254 -0.8660254]\n [ 0.5        0.5        0.5      ]]",
        "const T = [\n  [1, -.5, -.5], // alpha\n  [0, .8660254, -.8660254], /* beta */\n  [.5, .5, .5] // zero\n];",
        "matrix:\n  - [1, -.5, -.5]\n  - [0, .8660254, -.8660254]\n  - [.5, .5, .5]",
        "name: clarke\nmatrix: " + Lists,
        "[1, -.5, -.5], [0, .8660254, -.8660254], [.5, .5, .5]",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_Clarke_s_matrix(string text) => AssertClose(Clarke(), Read(text));

    [Theory]
    [InlineData("T[2] /= 2")]
    [InlineData("T[0, 0] = 0")]
    [InlineData("T[0][0] = 0")]
    [InlineData("T.shape = (9, 1)")]
    [InlineData("T.sort()")]
    [InlineData("np.fill_diagonal(T, 0)")]
    [InlineData("T = T[::-1]")]
    [InlineData("T = T // 2")]
    [InlineData("T = T % 2")]
    [InlineData("T //= 2")]
    [InlineData("T **= 2")]
    [InlineData("T @= T")]
    [InlineData("T = T ^ 2")]
    [InlineData("T = T.astype(int)")]
    [InlineData("T = np.array(T, dtype=int)")]
    [InlineData("T = np.matrix(T) * np.matrix(T)")]
    [InlineData("T = [[2*x for x in row] for row in T]")]
    [InlineData("for row in T: row *= 2")]
    [InlineData("U = T; T *= 2")]
    [InlineData("def halve(T):\n    T = T/2")]
    [InlineData(".T")]
    public void What_could_change_the_matrix_is_refused_with_its_line(string statement) =>
        Assert.StartsWith("line 2:", Refusal($"T = np.array({Lists})\n{statement}", Scaling.None));

    [Fact]
    public void A_print_that_leaves_entries_out_is_refused() =>
        Assert.Contains("not understood", Refusal("[[1. 2. ... 3.]\n [4. 5. ... 6.]\n ...\n [7. 8. ... 0.]]"));
}
