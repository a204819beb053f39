using System.Text;
using static MultiphaseVsd.Tests.Recordings.ThreeSamples;

namespace MultiphaseVsd.Tests.Recordings;

public class NamesAndStampsTests
{
    [Theory]
    [InlineData("stamp,a,b,c", "2024-02-29 23:59:59.999|2024-03-01 00:00:00|2024-03-01 00:00:00.001", "--time stamp")]
    [InlineData("Time (UTC),a,b,c", "2024-10-27T02:59:59.999+02:00|2024-10-27T02:00:00+01:00|2024-10-27T01:00:00.001Z", "")]
    [InlineData("time,a,b,c", "\"23:59:59,999\"|00:00:00.000000000|00:00:00.001000000", "")]
    [InlineData("t,R,S,T", "0|0.001|0.002", "")]
    [InlineData("N,r,s,t", "0|0|0", "--columns r,s,t --rate 1000")]
    public void The_time_is_told_from_a_phase_and_may_be_a_stamp(string header, string times, string options)
    {
        var (_, output, error) = Synthetic.Run(Table(header, times), "convert " + options, new(3));
        Assert.True(output == Converted(), error + output);
    }

    [Theory]
    [InlineData("windows-1251", "ТокА,ТокБ,ТокВ")]
    [InlineData("koi8-r", "ТокА,ТокБ,ТокВ")]
    [InlineData("shift_jis", "電流表,電流能,電流ソ")]
    [InlineData("utf-16BE", "ТокА,ТокБ,ТокВ")]
    public void Columns_are_found_by_their_names_in_the_encoding_that_is_given(string name, string titles)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var bytes = encoding.GetBytes(Table($"t,{titles}", "0|0.001|0.002"));
        Assert.Equal(Converted(), Synthetic.Run(bytes, $"convert --encoding {name} --columns {titles}", new(3)).Output);
    }

    [Fact]
    public void A_matrix_file_takes_the_encoding_too()
    {
        using var scratch = new Scratch();
        var path = Path.Combine(scratch.Folder, "clarke.m");
        var text = "T = [1 −0.5 −0.5; 0 0.866 −0.866; 0.5 0.5 0.5] * 2/3;";
        File.WriteAllBytes(path, CodePagesEncodingProvider.Instance.GetEncoding("gb18030").GetBytes(text));
        Assert.Contains("--phases 3", Vsd.Run(["identify", path, "--encoding", "gb18030"]).Output);
    }

    [Theory]
    [InlineData("convert")]
    [InlineData("analyze")]
    public void A_channel_with_no_value_is_named(string verb) => Assert.Contains(
        "no value in 'c' (column 4)", Synthetic.Run("t,a,b,c\n0,1,0,\n1,0,1,\n", verb, new(3)).Error);

    private static string Table(string header, string times) => header + "\n" + string.Concat(
        times.Split('|').Zip(Phases, (time, phases) => $"{time},{string.Join(',', phases.Select(Synthetic.Number))}\n"));
}
