using System.Text;
using CsCheck;

namespace MultiphaseVsd.Tests.Recordings;

/// <summary>The same three samples as instruments write them. Each form must give the result of the clean file.</summary>
public class ReadingTests
{
    private const string Rows = "-0.001,1.5,-0.75,-0.75\n0,0,1.5,-1.5\n0.001,-3,1.5,4.5\n";
    private const string InMilliseconds = "-1,1.5,-0.75,-0.75\n0,0,1.5,-1.5\n1,-3,1.5,4.5\n";
    private const string Header = "time,ia,ib,ic\n";
    private const string Expected = "Time,Alpha,Beta,Gamma\n-0.001,1.5,0,0\n0,0,1.7320508,0\n0.001,-4,-1.7320508,1\n";

    private static readonly Spec Three = new(3);

    public static TheoryData<string, string> Forms { get; } = new()
    {
        { Header + Rows, "" },
        { (Header + Rows).Replace("\n", "\r").TrimEnd(), "" },
        { (Header + Rows).Replace("\n", ",\r\n\r\n") + ",,,\r\n\u001A", "" },
        { (Header + Rows).Replace(',', ';').Replace('.', ','), "" },
        { (Header + Rows).Replace(',', '\t').Replace('.', ',').Replace('-', '\u2212'), "" },
        { (Header + Rows).Replace(",", " | "), "" },
        { "# Time [ms]  Ia [A]  Ib [A]  Ic [A]\n" + InMilliseconds.Replace(",", "   ").Replace("\n", " \n "), "" },
        { "% Time (ms)   Phase A (A)   Phase B (A)   Phase C (A)\n" + InMilliseconds.Replace(",", " "), "" },
        { "t a b c\n" + Rows.Replace(',', ' ').Replace('.', ','), "" },
        { "\"t\",\"a\",\"b\",\"c\"\n\"-0,001\",\"1,5\",\"-0,75\",\"-0,75\"\n0,0,\"1,5\",\"-1,5\"\n\"0,001\",-3,\"1,5\",\"4,5\"", "" },
        { Header + "-1.0D-03,+1.5E+00,-.75,-7.5e-1\n0.,0,1.5,-1.5\n# trigger\n1e-3,-3,1.5,4.5\n", "" },
        { Rows, "--time 1" },
        { (Header + Rows).Replace(',', ' ').Replace("\n", "\n\u00A0\n"), "" },
        { "t_ms,ia,ib,ic\n" + InMilliseconds, "" },
        { "TimeMs,ia,ib,ic\n" + InMilliseconds, "" },
        { "Zeit/ms,ia,ib,ic\n" + InMilliseconds, "" },
        { "Zeit,U,V,W\nms,A,A,A\n" + InMilliseconds, "" },
        { "Time,A,B,C\n[ms],,,\n" + InMilliseconds, "" },
        { "x-axis,1,2,3\nsecond,Volt,Volt,Volt\n" + Rows, "--columns 1,2,3" },
        { "Time,1,2,4\n" + Rows, "--columns 1,2,4" },
        { "0,1,2,3\n" + Rows, "--time 0" },
        { "Time [s],I(L1),I(L2),I(L3)\n" + Rows, "--columns i(l1),I(L2),4" },
        { "TIME,R [A],S [A],T [A]\n" + Rows, "--columns r,s,t" },
        { "Model,Scope 5\nPoints,3\nRate,1000,1000,1000\nGain,Offset,Skew,Probe\n1,0,0,10.5\n\n" + Header + Rows, "" },
        { "Name,CH1,CH2,CH3\nBlock,3,3,3\nDate,2024/01/02,2024/01/02,2024/01/02\nUnit,A,A,A\nOffset,0.5,0.5,0.5\n" + Rows, "--time 1" },
        { "Length,3,,-0.001,1.5,-0.75,-0.75,\n,,,0,0,1.5,-1.5,\n,,,0.001,-3,1.5,4.5,\n", "--time 4 --columns 5,6,7" },
        { ",t,ia,ib,ic\n0,-0.001,1.5,-0.75,-0.75\n1,0,0,1.5,-1.5\n2,0.001,-3,1.5,4.5\n", "" },
        { "       t    ia    ib    ic\n0 -0.001 1.5 -0.75 -0.75\n1 0 0 1.5 -1.5\n2 0.001 -3 1.5 4.5\n", "" },
        { "Sample,t,ia,ib,ic,Note\n10,-0.001,1.5,-0.75,-0.75,\"ok, fine\"\n20,0,0,1.5,-1.5,5\" pipe\n30,0.001,-3,1.5,4.5\n", "" },
        { "ic,speed,ia,t,ib\n-0.75,9,1.5,-0.001,-0.75\n-1.5,oops,0,0,1.5\n4.5,9,-3,0.001,1.5\n", "--columns IA,IB,IC" },
    };

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_the_clean_file_s_result(string text, string options) =>
        AssertExpected(Synthetic.Run(text, "convert " + options, Three));

    [Fact]
    public void Hundreds_of_settings_may_stand_above_the_header() => AssertExpected(
        Synthetic.Run(string.Concat(Enumerable.Range(0, 900).Select(line => $"Setting {line},{line}.5\n")) + Header + Rows, "convert", Three));

    [Theory]
    [InlineData(65001, true, "Zeit [ms],Stromstärke A,B,C", "stromstärke a")]
    [InlineData(1200, true, "Zeit [ms],Stromstärke A,B,C", "stromstärke a")]
    [InlineData(1200, false, "Zeit [ms],Stromstärke A,B,C", "stromstärke a")]
    [InlineData(1201, false, "Zeit [ms],Stromstärke A,B,C", "stromstärke a")]
    [InlineData(12000, true, "Zeit [ms],Stromstärke A,B,C", "stromstärke a")]
    [InlineData(1252, false, "Zeit [ms],Größe [µA],B,C", "größe")]
    [InlineData(936, false, "时间（毫秒）,电流A,电流B,电流C", "电流a")]
    public void Every_encoding_gives_the_same_result(int codePage, bool mark, string header, string first)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. encoding.GetPreamble().Where(_ => mark), .. encoding.GetBytes($"{header}\n{InMilliseconds}")];
        AssertExpected(Vsd.Run(["convert", "-", "--phases", "3", "--columns", first + ",3,4"], new MemoryStream(bytes)));
    }

    [Theory]
    [InlineData("t [us]", 1e-6)]
    [InlineData("t (µs)", 1e-6)]
    [InlineData("time in μs", 1e-6)]
    [InlineData("t_ns", 1e-9)]
    [InlineData("millis", 1e-3)]
    [InlineData("Time_s", 1)]
    public void A_time_comes_out_in_seconds(string title, double unit) => Assert.Equal(
        2.5 * unit, Synthetic.Numbers(Synthetic.Run($"{title},a,b,c\n2.5,1,1,1\n", "convert", Three).Output)[0][0], 1e-15 * unit);

    [Theory]
    [InlineData("theta", "1.5707963", "")]
    [InlineData("theta [deg]", "90", "")]
    [InlineData("theta_deg_el", "90", "")]
    [InlineData("theta (°)", "30", "--pole-pairs 3")]
    [InlineData("theta [counts]", "0.25", "--angle-unit turns")]
    public void An_angle_comes_out_in_electrical_radians(string title, string value, string options)
    {
        var (_, output, _) = Synthetic.Run($"a,b,c,{title}\n1,-0.5,-0.5,{value}\n", $"convert --angle 4 {options}", Three);
        Assert.StartsWith("D,Q,Zero,Theta\n", output);
        Assert.Equal([0, -1, 0, Math.PI / 2], Synthetic.Numbers(output)[0], (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Theory]
    [InlineData("", "", "the file holds no rows of numbers")]
    [InlineData(Header, "", "the file holds no rows of numbers")]
    [InlineData("PK\u0003\u0004\u0001", "", "zip archive")]
    [InlineData("\u0001\u0002\u0003\u0004", "", "not text")]
    [InlineData(
        Rows, "", "4 columns are left beside time, index and angle, and 3 are needed. The columns are 1, 2, 3, 4. Choose")]
    [InlineData(
        Header + Rows, "--columns ia,ib,iz", "there is no column 'iz'. The columns are 1 'time', 2 'ia', 3 'ib', 4 'ic'.")]
    [InlineData(
        Header + Rows,
        "--columns ia",
        "--columns names 1 column. The columns are 1 'time', 2 'ia', 3 'ib', 4 'ic'. Name 3 or 2.")]
    [InlineData(Header + Rows, "--columns ia,2,ic", "'ia' (column 2) is chosen twice")]
    [InlineData("t,I(1),I(2),I(3)\n" + Rows, "--columns i,3,4", "3 columns are called 'i'")]
    [InlineData(
        "time,U,V,T\n" + Rows, "", "could be the time. The columns are 1 'time', 2 'U', 3 'V', 4 'T'. Choose one with --time.")]
    [InlineData("R,S,T,N\n1.5,2,3,0\n2,0,1,0\n", "", "4 columns are left")]
    [InlineData("X_Dimension\tTime\t\tTime\t\nX_Value\tu\tX_Value\tv\tComment\n0\t1\t0\t0\n0.5\t0\t0.5\t1\n", "", "--columns")]
    [InlineData("t,a,b,c\n" + Rows, "--encoding klingon", "--encoding: 'klingon' is not known")]
    [InlineData("time,a,b,c\n12:00:01,1,2,3.5\n12:00:02,1,2,3\n12.00.03,1,2,3\n", "", "is no ISO 8601 time")]
    [InlineData("Time [min],a,b,c\n" + Rows, "", "is in 'min', and only s, ms, us and ns are known")]
    [InlineData("t_min,a,b,c\n" + Rows, "", "is in 'min'")]
    [InlineData("Time,a,b,c\nh,A,A,A\n" + Rows, "", "is in 'h'")]
    [InlineData("t_æs,a,b,c\n" + Rows, "", "is in 'æs'")]
    [InlineData("Time [ms],a,b,c\ns,A,A,A\n" + Rows, "", "is said to be in 'ms' and 's'")]
    [InlineData("time,a,b,c\n1/2/20 9:00,1,2,3.5\n1/2/20 9:01,1,2,3\n", "", "neither plain numbers nor ISO")]
    [InlineData("n,a,b,c\n0,1,2,3\n1,1,2,3\n2,1,2,3\n", "--frequency 50", "Name it with --time, or give --rate.")]
    [InlineData("n,a,b\n0,1,2\n1,1,2\n2,1,2\n", "", "2 columns are left")]
    [InlineData("a,b,c,theta [counts]\n" + Rows, "--angle theta", "Give --angle-unit")]
    [InlineData("a;b;c\n1,250;980;3\n-2,047;1,100;4\n", "", "may mark decimals or thousands")]
    [InlineData(Header + "0,1,overload,3\n" + Rows, "", "line 2: 'overload' in 'ib' (column 3) is no number.")]
    [InlineData(Header + "overload,1.5,2,3\n" + Rows, "", "line 2: 'overload' in 'time'")]
    [InlineData(Header + "0,x,y,z\n" + Rows, "", "line 2: 'x'")]
    [InlineData(Header + Rows + "\n\n2,1 mA,1,1\n", "", "line 7: '1 mA'")]
    [InlineData(Header + Rows + "2,#DIV/0!,1,1\n" + Rows, "", "line 5: '#DIV/0!'")]
    [InlineData(Header + Rows + "2,1,1\n" + Rows, "", "line 5: the row has 3 cells, but the others have 4.")]
    [InlineData(Header + Rows + "2,1,5,1,1\n" + Rows, "", "line 5: the row has 5 cells")]
    [InlineData(Header + Rows + "2,\"1,1,1\n" + Rows + "3,1\",1,1\n", "", "line 5:")]
    [InlineData(Header + Rows + Header + Rows, "", "line 5: 'time'")]
    [InlineData(Header + Rows, "--to dq", "needs theta")]
    [InlineData(Header + Rows, "--rate 0", "--rate must be above 0")]
    [InlineData(Header + Rows, "--time 1 --rate 5", "both give the time")]
    [InlineData(Header + Rows, "--pole-pairs 2", "Name its column with --angle")]
    public void What_is_unclear_is_one_line_and_leaves_the_output_as_it_was(string text, string options, string message)
    {
        using var scratch = new Scratch();
        var kept = scratch.Write("kept.csv", text.Length % 2 == 0 ? "kept" : "");
        var before = File.ReadAllText(kept);
        var refusal = Vsd.Refusal(
            ["convert", scratch.Write("run.csv", text), "--phases", "3", "--output", kept, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.Contains(message, refusal);
        Assert.Equal((before, 2), (File.ReadAllText(kept), Directory.GetFiles(scratch.Folder).Length));
    }

    [Theory]
    [InlineData("0.002,1.5")]
    [InlineData("0.002,1.5\n\n")]
    [InlineData("0.002,1.5,2,")]
    [InlineData("0.002,1.5,2,-")]
    [InlineData("0.002,1.5,2,1e")]
    public void A_last_line_that_is_cut_short_is_dropped_with_a_warning(string last)
    {
        var result = Synthetic.Run(Header + Rows + last, "convert", Three);
        AssertExpected(result);
        Assert.EndsWith("vsd: warning: line 5 is cut short, and was left out.\n", result.Error);
    }

    [Theory]
    [InlineData("")]
    [InlineData("NaN")]
    [InlineData("#N/A")]
    [InlineData("-inf")]
    public void A_missing_value_spoils_only_its_own_row(string cell) =>
        Assert.Equal(
            Expected.Replace("\n0,", "\n7,NaN,NaN,NaN\n0,"),
            Synthetic.Run(Header + Rows.Replace("\n0,", $"\n7,1,{cell},1\n0,"), "convert", Three).Output);

    [Fact]
    public void Lines_are_counted_and_the_decimal_mark_is_learnt_beyond_the_head()
    {
        var zeros = "a;b;c\r\n" + string.Concat(Enumerable.Repeat("0;0;0\r\n\r\n", 30_000));
        Assert.EndsWith("\n0,0,0.5\n", Synthetic.Run(zeros + "0,5;0,5;0,5\r\n", "convert", Three).Output);
        Assert.Contains("line 60003: '0.5'", Synthetic.Run(zeros + "0,5;0;0\r\n0.5;0;0\r\n", "convert", Three).Error);
    }

    [Fact]
    public void An_endless_line_is_refused_without_being_read()
    {
        var stream = new MemoryStream(Encoding.ASCII.GetBytes(Header + Rows + new string('1', 20_000_000)));
        var read = 0L;
        var (code, _, error) = Vsd.Run(["convert", "-", "--phases", "3"], new Watched(stream, position => read = position));
        Assert.Equal((1, "vsd: line 5: it is over 1,000,000 characters long. Write one sample on each line.\n"), (code, error));
        Assert.InRange(read, 1_000_000, 1_200_000);
    }

    [Fact]
    public void What_was_chosen_goes_to_standard_error() => Assert.Equal(
        "vsd: rows from line 2, with ',' between entries and '.' before decimals.\n"
        + "vsd: A is 'iB [A]' (column 2), B is 'ia [A]' (column 3), C is 'C [mA]' (column 4).\n"
        + "vsd: warning: the columns are taken in their order, not by their names. To go by the names, give --columns 3,2,4.\n"
        + "vsd: warning: the channels are in 'A' and 'mA', and are not converted.\n"
        + "vsd: the time is 't_ms' (column 1), in ms.\n",
        Synthetic.Run("t_ms,iB [A],ia [A],C [mA]\n" + Rows, "convert", Three).Error);

    [Fact]
    public void Any_bytes_give_a_result_or_one_line()
    {
        var edit = Gen.Select(
            Gen.Int[0, 999], Gen.Int[0, 6], Gen.String[Gen.Char["0123456789 \t\r\n,;|.-e[]()\"'%#_/=xs°"], 0, 4]);
        var forms = Forms.Select(form => (Text: (string)form[0], Options: (string)form[1])).ToArray();
        var damaged = Gen.Select(Gen.OneOf(forms), edit.Array[1, 4], (form, edits) =>
        {
            var text = form.Text + (form.Text.Length % 3 == 0 ? Rows.Replace("0.001", "0.002") : "");
            foreach (var (place, removed, inserted) in edits)
            {
                var at = place % (text.Length + 1);
                text = text[..at] + inserted + text[Math.Min(text.Length, at + removed)..];
            }

            return (Encoding.UTF8.GetBytes(text), form.Options);
        });
        var inputs = Gen.Frequency((9, damaged), (1, Gen.Byte.Array[0, 80].Select(bytes => (bytes, ""))));
        var results = 0;
        foreach (var (index, (bytes, options)) in inputs.Take(3000, seed: 1).Index())
        {
            var (code, _, error) = Synthetic.Run(bytes, (index % 4 == 0 ? "analyze " : "convert ") + options, Three);
            var isOneLine = error.Count('\n') == 1 && !error.Contains("Exception", StringComparison.Ordinal);
            Assert.True(code == 0 || isOneLine, $"{Encoding.UTF8.GetString(bytes)}\n{error}");
            results += code == 0 ? 1 : 0;
        }

        Assert.InRange(results, 200, 2800);
    }

    private static void AssertExpected((int Code, string Output, string Error) result) =>
        Assert.True(result is (0, Expected, _), result.Output + result.Error);

    private sealed class Watched(MemoryStream inner, Action<long> report) : MemoryStream
    {
        public override int Read(Span<byte> buffer)
        {
            var count = inner.Read(buffer);
            report(inner.Position);
            return count;
        }
    }
}
