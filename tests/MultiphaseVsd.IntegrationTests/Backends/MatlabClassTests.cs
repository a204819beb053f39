namespace MultiphaseVsd.Tests.Backends;

public sealed class MatlabClassTests : IDisposable
{
    private readonly Scratch scratch = new();

    public MatlabClassTests() =>
        scratch.Write(
            "w.m", Vsd.Output("matlab --phases 3 --name w --sharing --max-open-phases 1 --neutral independent".Split(' ')));

    public void Dispose() => scratch.Dispose();

    [TheoryWith("octave")]
    [InlineData("size(w.dq_to_abc([1; 2; 3], 0))", "[3 1]")]
    [InlineData("size(w.dq_to_abc([1; 2; 3], [0 1]))", "[2 3]")]
    [InlineData("size(w.abc_to_dq([1 2 3], [0; 1; 2; 3]))", "[4 3]")]
    [InlineData("size(w.sensors_to_dq([], []))", "[0 3]")]
    [InlineData("w.alphabeta_to_abc([0 0 1; 0 0 2; 0 0 3])", "[1 1 1;2 2 2;3 3 3]")]
    [InlineData("w.sensors_to_abc(int16([30000; 30000]))", "[30000;30000;-60000]")]
    [InlineData("strcmp(w.DQ_NAMES, {'D', 'Q', 'Zero'})", "[true true true]")]
    [InlineData("w.currents_for_torque([1; 1; 0], [1; 1; 1], 4)", "[2;2;0]")]
    [InlineData("w.currents_for_torque([1 1 0], [1 1 1; 0 0 1; 2 0 0], [4 4 1])", "[2 2 0;0 0 0;0.5 0 0]")]
    [InlineData("size(w.currents_for_torque([1 1 1], [1 2 3], 1:4))", "[4 3]")]
    [InlineData("[size(w.post_fault('A')), size(w.post_fault([])), size(w.post_fault({'A'; 'B'}))]", "[3 2 3 2 0 2]")]
    public void Takes_rows_or_one_column(string expression, string printed) =>
        Assert.Equal(printed, scratch.Octave($"disp(mat2str({expression}))").Trim());

    [TheoryWith("octave")]
    [InlineData("w.abc_to_dq(ones(3, 8), 0)", "the 3 fields A B C")]
    [InlineData("w.abc_to_alphabeta(ones(2, 3, 2))", "the size [2 3 2]")]
    [InlineData("w.dq_to_abc(ones(11, 3), ones(10, 1))", "each of the 11")]
    [InlineData("w.dq_to_abc(ones(4, 3), ones(2, 2))", "each of the 4")]
    [InlineData("w.abc_to_alphabeta('abc')", "real numbers")]
    [InlineData("w.abc_to_alphabeta([1i 0 0])", "real numbers")]
    [InlineData("w.post_fault({'A', 'D'})", "names from A B C")]
    [InlineData("w.post_fault(1)", "names from A B C")]
    [InlineData("w.post_fault({}, 'fast')", "Use minimum-loss or maximum-torque")]
    [InlineData("w.share([1 1])", "one for each of the 3 phases")]
    [InlineData("w.currents_for_torque([1 1 -1], [1 2 3], 1)", "A weight is negative")]
    [InlineData("w.currents_for_torque([1 1 1], ones(5, 3), [1 2])", "each of the 5")]
    public void Refuses_what_does_not_fit(string call, string message) =>
        Assert.Contains(message, scratch.Octave($"try, {call}; catch fault, disp(fault.message); end"));

    [FactWith("octave")]
    public void Uses_nothing_that_Octave_knows_to_be_its_own_and_the_user_s_text_stays_text()
    {
        var matrix = scratch.Write("a\nerror('run') %.txt", "1 0 0\n0 2 0\n0 1 3");
        scratch.Write("w.m", Vsd.Output("matlab", "--name", "w", "--matrix", matrix, "--phase-names", "end,α,vsd_class"));
        scratch.Write("v.m", Vsd.Output("matlab --name v --phases 5 --sharing --max-open-phases 1".Split(' ')));
        var output = scratch.Octave("""
            repmat(1, 1); warning('error', 'Octave:language-extension'); v.FORWARD; names = w.PHASE_NAMES;
            warning('off', 'Octave:language-extension'); disp(strjoin(names, ' '))
            """);
        Assert.Equal("end α vsd_class", output.Trim());
    }

    [Theory]
    [InlineData("9phase", "is no name in Matlab")]
    [InlineData("_nine", "is no name in Matlab")]
    [InlineData("a234567890123456789012345678901234567890123456789012345678901234", "Use up to 63")]
    [InlineData("end", "is a keyword")]
    [InlineData("until", "is a keyword")]
    [InlineData("cos", "the class itself uses")]
    [InlineData("theta", "the class itself uses")]
    [InlineData("abc_to_dq", "the class itself uses")]
    public void A_name_that_would_not_work_is_refused(string name, string message) =>
        Assert.Contains(message, Vsd.Refusal("matlab", "--phases", "3", "--name", name));

    [Fact]
    public void A_file_of_another_name_gets_a_warning()
    {
        string Error(string file) =>
            Vsd.Run(["matlab", "--phases", "3", "--name", "A", "--output", Path.Combine(scratch.Folder, file)]).Error;
        Assert.Contains("Rename this one to A.m", Error("b.m"));
        Assert.Empty(Error("A.m"));
    }

    [FactWith("octave", "sh")]
    public void The_page_s_example_prints_what_it_shows()
    {
        scratch.Shell(Guide.Blocks("matlab.md", "sh")[0]);
        Assert.Equal(Guide.Blocks("matlab.md", "text")[0], scratch.Octave(Guide.Blocks("matlab.md", "matlab")[0]));
    }
}
