namespace MultiphaseVsd.Tests.Backends;

public sealed class PythonModuleTests : IDisposable
{
    private readonly Scratch scratch = new();

    public PythonModuleTests() =>
        scratch.Write("w.py", Vsd.Output("python --phases 3 --sharing --max-open-phases 1 --neutral independent".Split(' ')));

    public void Dispose() => scratch.Dispose();

    [TheoryWith("numpy")]
    [InlineData("w.abc_to_dq([1, 2, 3], 0).shape", "(3,)")]
    [InlineData("w.abc_to_dq([1, 2, 3], [0, 1]).shape", "(2, 3)")]
    [InlineData("w.dq_to_abc(np.ones((2, 1, 3)), np.zeros(4)).shape", "(2, 4, 3)")]
    [InlineData("w.sensors_to_dq([], []).shape, w.abc_to_dq(np.ones((0, 3)), 1).shape", "(0, 3) (0, 3)")]
    [InlineData("w.sensors_to_abc(np.array([30000, 30000], np.int16)).tolist()", "[30000.0, 30000.0, -60000.0]")]
    [InlineData("w.alphabeta_to_dq(x := np.array([1.0, 2, 3]), 1) is not x and x.tolist()", "[1.0, 2.0, 3.0]")]
    [InlineData("np.isnan(w.abc_to_dq([[np.nan, 0, 0], [1, 0, 0]], 0)).any(axis=1).tolist()", "[True, False]")]
    [InlineData("w.DQ_NAMES, w.FORWARD.flags.writeable", "('D', 'Q', 'Zero') False")]
    [InlineData("w.currents_for_torque([1, 1, 0], np.ones((2, 1, 3)), np.ones(4)).shape", "(2, 4, 3)")]
    [InlineData("w.currents_for_torque([1, 1, 0], [[1, 1, 1], [0, 0, 1]], 4).tolist()", "[[2.0, 2.0, 0.0], [0.0, 0.0, 0.0]]")]
    [InlineData("w.currents_for_torque([1, 1, 1], [], []).shape", "(0, 3)")]
    [InlineData("w.post_fault('A').matrix.shape, w.post_fault(['A', 'B'])", "(3, 2) None")]
    public void Takes_any_array(string expression, string printed) => Assert.Equal(printed, Run($"print({expression})").Trim());

    [TheoryWith("numpy")]
    [InlineData("w.abc_to_dq(np.ones((3, 8)), 0)", "the 3 fields A B C. If each field is a row, pass x.T")]
    [InlineData("w.sensors_to_abc(1)", "the 2 fields A B")]
    [InlineData("w.dq_to_abc(np.ones((11, 3)), np.ones(10))", "x has 11 samples")]
    [InlineData("w.abc_to_alphabeta([1j, 0, 0])", "x is complex")]
    [InlineData("w.post_fault('AB')", "No phase is called 'AB'. The names are A B C.")]
    [InlineData("w.post_fault([], 'fast')", "Use minimum-loss or maximum-torque")]
    [InlineData("w.share([1, 1])", "one for each of the 3 phases")]
    [InlineData("w.currents_for_torque([1, 1, -1], [1, 2, 3], 1)", "A weight is negative")]
    [InlineData("w.currents_for_torque([1, 1, 1], np.ones((5, 3)), [1, 2])", "(5,) and (2,)")]
    public void Refuses_what_does_not_fit(string call, string message) =>
        Assert.Contains(message, Run($"try: {call}\nexcept ValueError as error: print(error)"));

    [FactWith("numpy")]
    public void The_user_s_names_and_paths_stay_text()
    {
        var matrix = scratch.Write("coding: x\nraise SystemExit(3) #.txt", "1 0 0\n0 2 0\n0 1 3");
        scratch.Write("w.py", Vsd.Output("python", "--matrix", matrix, "--phase-names", "class,α,None"));
        Assert.Equal(@"('class', '\u03b1', 'None')", Run("print(ascii(w.PHASE_NAMES))").Trim());
    }

    [FactWith("numpy", "mypy")]
    public void Passes_mypy_and_gives_typed_results()
    {
        scratch.Write("use.py", "import w\n\ndef count() -> int:\n    return w.sensors_to_dq([[1, 2]], 0.5).ndim\n");
        Assert.StartsWith("Success", scratch.Run(OptionalTools.Python, "-m", "mypy", "--strict", "use.py"));
    }

    [FactWith("numpy", "sh")]
    public void The_page_s_example_prints_what_it_shows()
    {
        scratch.Shell(Guide.Blocks("python.md", "sh")[0]);
        Assert.Equal(Guide.Blocks("python.md", "text")[0], Run(Guide.Blocks("python.md", "python")[0]));
    }

    private string Run(string code) =>
        scratch.Run(OptionalTools.Python, scratch.Write("use.py", $"import numpy as np\nimport w\n{code}\n"));
}
