using static MultiphaseVsd.Tests.Recordings.ThreeSamples;

namespace MultiphaseVsd.Tests.Recordings;

/// <summary>Text as oscilloscopes and loggers save it, where the time is no plain column called time.</summary>
public class StatedTimeTests
{
    private const string Bare = "1.5,-0.75,-0.75\n0,1.5,-1.5\n-3,1.5,4.5\n";
    private const string Timed = "2,1.5,-0.75,-0.75\n2.5,0,1.5,-1.5\n3,-3,1.5,4.5\n";
    private const string Indented = ",1.5,-0.75,-0.75\n,0,1.5,-1.5\n,-3,1.5,4.5\n";
    private const string Traces = "TraceName,U,V,W\nVUnit,A,V,W\nHResolution,0.5,0.5,0.5\nHOffset,2,2,2\nHUnit,s,s,s\n";
    private const string Logger = "Time,10:15:00,10:15:00,10:15:00\nX_Dimension,Time,Time,Time\nX0,2,2,2\nDelta_X,0.5,0.5,0.5\n";

    [Theory]
    [InlineData(
        "X,CH1,CH2,CH3,Start,Increment,\nSequence,Volt,Volt,Volt,0,0.5\n4,1.5,-0.75,-0.75,\n5,0,1.5,-1.5,\n6,-3,1.5,4.5,\n", "")]
    [InlineData(Logger + "X_Value,a,b,c,Comment\n" + Indented, "")]
    [InlineData(Logger + "X_Value,a,b,c,Comment\n" + Timed, "")]
    [InlineData(Logger + "X_Value,a,X_Value,b,X_Value,c\n2,1.5,2,-0.75,2,-0.75\n2.5,0,2.5,1.5,2.5,-1.5\n3,-3,3,1.5,3,4.5\n", "")]
    [InlineData(Traces + Timed, "")]
    [InlineData(Traces + Indented, "--columns U,V,W")]
    [InlineData(Traces + Bare, "--columns U,V,W")]
    [InlineData("# Sample interval: 500 ms\n# Start: 2 s\na,b,c\n" + Bare, "")]
    [InlineData("t0 [ms],2000\ndt [ms],500\na,b,c\n" + Bare, "")]
    [InlineData("Channel,CH1,CH2,CH3\nProbe,10,10,10\nTime (s),U (V),U (V),U (V)\n" + Timed, "--columns CH1,CH2,CH3")]
    [InlineData("Channel,CH1,CH2,CH3\nTime (s),U (V),U (V),U (V)\n" + Timed, "")]
    [InlineData("stamp [ticks],a,b,c\n2000,1.5,-0.75,-0.75\n2500,0,1.5,-1.5\n3000,-3,1.5,4.5\n", "--time 1 --time-unit ms")]
    [InlineData("t,a,b,c\n2,3,0.75,-0.75\n2.5,0,-1.5,-1.5\n3,-6,-1.5,4.5\n", "--gains 0.5,-1,1")]
    [InlineData("t,Uab,Ubc,Uca\n" + Timed, "")]
    public void It_is_found_however_the_file_is_saved(string text, string options)
    {
        string[] saved = [text, text.Replace(',', '\t').Replace("\n", "\r\n"), text.Replace(',', ';').Replace('.', ',')];
        foreach (var (code, output, error) in saved.Select(each => Synthetic.Run(each, "convert " + options, new(3))))
        {
            Assert.True(code == 0 && !error.Contains("warning", StringComparison.Ordinal), error);
            Assert.Equal(Converted("2 2.5 3"), output);
        }
    }

    [Theory]
    [InlineData("gain,offset,range", "10,0,5", 16)]
    [InlineData("gain,offset,range,filter", "10,0,5,1", 6000)]
    public void A_table_of_settings_is_passed_over(string header, string row, int rows)
    {
        var settings = $"{header}\n{string.Concat(Enumerable.Repeat(row + "\n", rows))}\n";
        Assert.Equal(Converted("2 2.5 3"), Synthetic.Run(settings + "t,a,b,c\n" + Timed, "convert", new(3)).Output);
    }

    [Theory]
    [InlineData("0.0,1,0\n0.1,0,1\n0.2,-1,0\n0.3,0,-1\n", "", "column 1 rises from the first row to the last")]
    [InlineData("x,a,b\n0,1,0\n0,0,1\n1,-1,0\n1,0,-1\n2,1,0\n3,0,1\n", "", "--time")]
    [InlineData("X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,0,1\n0,1,0,\n1,0,1,\n2,-1,0,\n", "", "2 columns are left")]
    [InlineData(
        "X_Dimension,Frequency,Frequency,Frequency\nDelta_X,1,1,1\nX_Value,a,b,c\n" + Indented, "--frequency 1", "--rate")]
    [InlineData("X0,0,1,2\nDelta_X,1,1,1\nX_Value,a,b,c\n" + Indented, "--frequency 1", "--rate")]
    [InlineData("t,a,b,c\n" + Timed + "\ntime,u,v,w\n" + Timed + Timed + Timed, "", "line 6")]
    [InlineData("t [ms],a,b,c\n" + Timed, "--time-unit us", "another unit")]
    [InlineData("t,a,b,c\n" + Timed, "--gains 1,2", "--gains has 2 numbers for 3 channels")]
    [InlineData("t,a,b,c\n" + Timed, "--sheet Run", "no xlsx")]
    [InlineData("TDSm\u000e\0\0\0", "", "TDMS")]
    [InlineData("MDF     4.10    \0\0\0\u0001", "", "MDF")]
    public void What_could_be_misread_is_refused(string text, string options, string message)
    {
        var (code, _, error) = Synthetic.Run(text, "convert " + options, new(3));
        Assert.Equal((1, 1), (code, error.Count('\n')));
        Assert.Contains(message, error);
    }

    [Fact]
    public void A_table_with_its_samples_in_rows_is_refused() => Assert.Contains(
        "over 20,000 cells",
        Synthetic.Run(string.Join(',', Enumerable.Repeat(1, 32_768)) + "\n", "convert --columns 1,2,3", new(3)).Error);

    [Fact]
    public void An_encoder_s_counts_become_theta()
    {
        const string Options = "convert --angle pos --angle-counts 4096 --pole-pairs 4 --reverse-angle --angle-offset-degrees 30";
        var row = Synthetic.Numbers(Synthetic.Run("a,b,c,pos\n1,-0.5,-0.5,256\n", Options, new(3)).Output)[0];
        Assert.Equal([0.5, Math.Sqrt(0.75), 0, -Math.PI / 3], row, (a, b) => Math.Abs(a - b) < 1e-6);
    }
}
