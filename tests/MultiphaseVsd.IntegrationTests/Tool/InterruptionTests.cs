namespace MultiphaseVsd.Tests.Tool;

/// <summary>A conversion that does not reach its end.</summary>
public sealed class InterruptionTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [FactWith("bash", "coreutils")]
    public void A_closed_pipe_ends_an_endless_input_and_is_no_error() => Assert.Equal(
        "Alpha,Beta,Gamma\n0,0,1.5\n0\n",
        Shell("yes 1.5,1.5,1.5 2>/dev/null | timeout 120 vsd convert - --phases 3 2>/dev/null | head -2; echo ${PIPESTATUS[1]}"));

    [FactWith("bash", "coreutils")]
    public void An_interruption_leaves_the_output_as_it_was_and_nothing_beside_it()
    {
        scratch.Write("out/kept.csv", "kept");

        // The signal is sent once the draft exists. It is not Ctrl-C's, which a test run in the background may inherit as ignored.
        Assert.Equal("kept.csv\nkept", Shell("""
            exec 2>/dev/null
            mkfifo endless
            yes 1.5,1.5,1.5 >endless &
            vsd convert - --phases 3 --output out/kept.csv <endless &
            until [ "$(ls -A out | wc -l)" = 2 ]; do kill -0 $! || exit; sleep 0.1; done
            kill -TERM $!
            wait
            ls -A out; cat out/kept.csv
            """));
    }

    [FactWith("bash")]
    public void A_full_disk_leaves_the_output_as_it_was()
    {
        scratch.Write("out/kept.csv", "kept");
        scratch.Write("run.csv", string.Concat(Enumerable.Repeat("1.5,2.5,7\n", 100_000)));

        // A limit on the size of files fails a write as a full disk does.
        Assert.Matches("^vsd: --output: cannot write 'out/kept.csv': [^\n]*\nkept.csv\nkept$", Shell("""
            trap '' XFSZ
            ulimit -f 100
            DOTNET_EnableWriteXorExecute=0 vsd convert run.csv --phases 3 --output out/kept.csv 2>&1
            ls -A out; cat out/kept.csv
            """));
    }

    private string Shell(string script) => scratch.Shell(script, "bash");
}
