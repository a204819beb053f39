using System.Text;
using static MultiphaseVsd.Tests.Recordings.ThreeSamples;

namespace MultiphaseVsd.Tests.Recordings;

public sealed class ComtradeTests : IDisposable
{
    private const string Channels = "--columns IA,IB,IC";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData(1991, "ASCII", "1\n1000,3", "0 0.001 0.002")]
    [InlineData(1999, "ASCII", "2\n1000,2\n250,3", "0 0.001 0.005")]
    [InlineData(1999, "binary", "0\n0,3", "0 0.0005 0.002")]
    [InlineData(2013, "BINARY32", "1\n0,3", "0 0.0005 0.002")]
    [InlineData(2013, "FLOAT32", "1\n1000,3", "0 0.001 0.002")]
    public void Every_form_is_read_from_two_files_and_from_one(int year, string form, string rates, string times)
    {
        var (configuration, data) = Record(year, form, rates);
        var (_, output, error) = Convert(Save(configuration, data), Channels);
        Assert.Equal(Converted(times), output);
        Assert.Contains(year == 1991 ? "does not say" : "secondary values; --gains 80 makes them primary", error);
        Assert.Equal(Converted(times), Synthetic.Run(Combined(configuration, data), "convert --columns 2,3,4", new(3)).Output);
    }

    [Fact]
    public void Stamps_count_nanoseconds_if_the_dates_do()
    {
        var (configuration, data) = Record(2013, "ASCII", "0\n0,3");
        Assert.Equal(
            Converted("0 5E-07 2E-06"), Convert(Save(configuration.Replace(".000000", ".000000000"), data), Channels).Output);
    }

    [Theory]
    [InlineData(1999, "ASCII", 99999, true)]
    [InlineData(2013, "ASCII", 99999, true)]
    [InlineData(1991, "ASCII", 999999, true)]
    [InlineData(2013, "ASCII", 99998, false)]
    [InlineData(1999, "BINARY", short.MinValue, true)]
    [InlineData(1991, "BINARY", short.MinValue, false)]
    [InlineData(2013, "BINARY32", int.MinValue, true)]
    public void Each_revision_has_its_own_code_for_a_missing_value(int year, string form, int stored, bool isMissing)
    {
        var (configuration, data) = Record(year, form, "1\n1000,3", stored);
        Assert.Equal(isMissing, Convert(Save(configuration, data), "--columns IN,IB,IC").Output.Contains("NaN"));
    }

    [Fact]
    public void A_code_within_the_stated_range_is_a_value_but_the_least_float_never_is()
    {
        var (configuration, data) = Record(2013, "ASCII", "1\n1000,3", neutral: 99999);
        Assert.DoesNotContain("NaN", Convert(Save(configuration.Replace(",99,", ",99999,"), data), "--columns IN,IB,IC").Output);

        (configuration, data) = Record(2013, "FLOAT32", "1\n1000,3");
        BitConverter.GetBytes(float.MinValue).CopyTo(data, 8);
        Assert.Contains("\n0,NaN", Convert(Save(configuration, data), "--columns IN,IB,IC").Output);
    }

    [Theory]
    [InlineData("0 400 800 1200 1600 6802000 6802400", 17.006, true)]
    [InlineData("0 400 801 1199 1600 2000 2400", 0.006, false)]
    [InlineData("0 1000 2000 3000 4000 5000 6000", 0.006, false)]
    [InlineData("0 0 0 0 0 4000 4000", 0.006, false)]
    public void Stamps_show_a_gap_only_if_they_keep_to_the_rate_otherwise(string stamps, double end, bool warns)
    {
        var lines = stamps.Split(' ').Select((stamp, at) => $"{at + 1},{stamp},{string.Join(',', new int[21])}\n");
        var path = Save(Record(1999, "ASCII", "1\n1000,7").Configuration, Encoding.ASCII.GetBytes(string.Concat(lines)));
        var (_, output, error) = Convert(path, Channels);
        Assert.Equal(end, Synthetic.Numbers(output)[^1][0], 1e-9);
        Assert.Equal(warns, error.Contains("by 17 s in 1 place, first at sample 6"));
    }

    [Fact]
    public void Marks_without_a_colon_and_empty_dates_are_read()
    {
        var (configuration, data) = Record(1999, "ASCII", "1\n1000,3");
        var combined = Encoding.ASCII.GetString(Combined(configuration.Replace("01/02/2020,03:04:05.000000", ""), data));
        Assert.Equal(Converted(), Convert(scratch.Write("r.cff", combined.Replace("type:", "type")), Channels).Output);
    }

    [Theory]
    [InlineData("ASCII")]
    [InlineData("BINARY")]
    public void Data_without_their_configuration_say_what_is_lacking(string form)
    {
        var path = Path.Combine(scratch.Folder, "alone.dat");
        var data = Record(1999, form, "1\n1000,3").Data;
        File.WriteAllBytes(path, form == "ASCII" ? [.. "1,0"u8, .. data[5..]] : data);
        Assert.Contains("Put its .cfg", Convert(path, "--columns 4,5,6 --rate 1000").Error);
    }

    /// <summary>An energised transformer can draw more of the second harmonic than of the fundamental.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(400)]
    public void The_line_frequency_is_the_first_guess(int start)
    {
        double Wave(int at, int phase, int order) => Math.Cos(Math.Tau * order * ((at / 80d) - (phase / 3d)));
        int Stored(int at, int phase) => at < start ? 0 : (int)((4000 * Wave(at, phase, 1)) + (6000 * Wave(at, phase, 2)));
        var lines = Enumerable.Range(0, 2400).Select(
            at => $"{at + 1},0,0,{Stored(at, 0)},{Stored(at, 1)},{Stored(at, 2)},{string.Join(',', new int[17])}\n");
        var path = Save(Record(1999, "ASCII", "1\n4000,2400").Configuration, Encoding.ASCII.GetBytes(string.Concat(lines)));
        var row = Synthetic.Numbers(Vsd.Run(["trend", path, "--phases", "3", "--columns", "IA,IB,IC"]).Output)[^5];
        Assert.Equal(50, row[1], 0.1);
        Assert.Equal(1000, row[2], 10d);
    }

    [Theory]
    [InlineData("trend")]
    [InlineData("analyze")]
    public void A_picture_has_the_file_the_channels_their_unit_and_the_trigger(string verb)
    {
        var configuration =
            Record(1999, "ASCII", "1\n1000,400").Configuration.Replace("05.000000\r\nASCII", "05.150000\r\nASCII");
        int Stored(int at, int phase) => (int)(9000 * Math.Cos(Math.Tau * ((0.0499 * at) - (phase / 3d))));
        var lines = Enumerable.Range(0, 400).Select(
            at => $"{at + 1},0,0,{Stored(at, 0)},{Stored(at, 1)},{Stored(at, 2)},{string.Join(',', new int[17])}\n");
        var (path, picture) = (Save(configuration, Encoding.ASCII.GetBytes(string.Concat(lines))), scratch.Write("r.svg", ""));
        Assert.Equal(0, Vsd.Run([verb, path, "--phases", "3", "--columns", "IA,IB,IC", "--plot", picture]).Code);

        string[] texts = ["r.cfg: the whole record", "B: IB", "Phases (A)", "Trigger", verb == "trend" ? "49.9" : "Spectrum"];
        Assert.All(texts, text => Assert.Contains($">{text}<", File.ReadAllText(picture)));
    }

    [Theory]
    [InlineData("BINARY", "21,4A,17D", "4A,4A,17D", "of the COMTRADE configuration")]
    [InlineData("BINARY", "21,4A,17D", "twenty-one", "of the COMTRADE configuration")]
    [InlineData("BINARY", "1000,3", "1000,2000000000", "the data end here")]
    [InlineData("ASCII", "1000,3", "1000,4", "the data end here")]
    [InlineData("BINARY", "21,4A,17D", "999999,999982A,17D", "is not an analog channel")]
    [InlineData("BINARY", "21,4A,17D", "22,4A,17D", "do not add up")]
    [InlineData("BINARY32", "BINARY32", "BINARY", "do not belong together")]
    [InlineData("BINARY", "BINARY", "PACKED", "is none of ASCII")]
    [InlineData("BINARY", ",0.25,", ",a quarter,", "line 3 of the COMTRADE configuration")]
    public void A_configuration_that_does_not_fit_is_refused(string form, string from, string to, string message)
    {
        var (configuration, data) = Record(2013, form, "1\n1000,3");
        Assert.Contains(
            message, Vsd.Refusal("analyze", Save(configuration.Replace(from, to), data), "--phases", "3", "--columns", "2,3,4"));
    }

    [Fact]
    public void The_data_file_sends_to_the_configuration_and_is_never_overwritten()
    {
        var (configuration, data) = Record(1999, "BINARY", "1\n1000,3");
        var path = Save(configuration, data);
        var dataPath = Path.ChangeExtension(path, "DAT");
        Assert.Contains("r.cfg", Vsd.Refusal("convert", dataPath, "--phases", "3"));
        Assert.Contains("it is the recording", Vsd.Refusal("convert", path, "--phases", "3", "--output", dataPath));

        (configuration, data) = Record(1999, "ASCII", "1\n1000,3");
        Save(configuration, data);
        Assert.Matches("warning: .*r.cfg", Convert(dataPath, "--columns 4,5,6").Error);
        File.Delete(dataPath);
        Assert.Contains("no .dat file", Convert(path).Error);
    }

    [Theory]
    [InlineData("ASCII", "2\n1000,2\n250,3")]
    [InlineData("BINARY", "0\n0,3")]
    public void Any_damage_gives_a_result_or_one_line(string form, string rates)
    {
        var (configuration, data) = Record(2013, form, rates);
        AssertSurvivesDamage(Combined(configuration, data), "--columns 2,3,4", trials: 1500);
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>The phases are 0.25·x − 1, after a neutral. The stamps count 2.5 µs, from 700.</summary>
    internal static (string Configuration, byte[] Data) Record(int year, string form, string rates, int neutral = 0)
    {
        var isOld = year == 1991;
        var analog = "NABC".Select((name, at) => $"{at + 1},I{name},,,A,0.25,-1,0,-99,99" + (isOld ? "" : ",400,5,S"));
        var digital = Enumerable.Range(1, 17).Select(number => $"{number},S{number},{(isOld ? "" : ",,")}0");
        const string Date = "01/02/2020,03:04:05.000000";
        string[] lines =
            [isOld ? "Bay,Relay" : $"Bay,Relay,{year}", "21,4A,17D", .. analog, .. digital, "50", rates, Date, Date, form];

        using var data = new MemoryStream();
        using var binary = new BinaryWriter(data);
        foreach (var (index, stamp) in new[] { 700, 900, 1500 }.Index())
        {
            int[] stored = [neutral, .. Phases[index].Select(value => (int)(4 * (value + 1)))];
            if (form == "ASCII")
            {
                data.Write(Encoding.ASCII.GetBytes(string.Join(',', [index + 1, stamp, .. stored, .. new int[17]]) + "\r\n"));
                continue;
            }

            binary.Write(
                [.. BitConverter.GetBytes(index + 1), .. BitConverter.GetBytes(stamp), .. stored.SelectMany(Bytes), 5, 0, 1, 0]);
        }

        return ((string.Join('\n', lines) + (isOld ? "\n" : "\n2.5\n")).ReplaceLineEndings("\r\n"), data.ToArray());

        byte[] Bytes(int value) => form switch
        {
            "FLOAT32" => BitConverter.GetBytes((float)value),
            "BINARY32" => BitConverter.GetBytes(value),
            _ => BitConverter.GetBytes((short)value),
        };
    }

    internal static byte[] Combined(string configuration, byte[] data) =>
    [
        .. Encoding.ASCII.GetBytes($"--- file type: CFG ---\r\n{configuration}--- file type: HDR ---\r\n1,2,3\r\n"),
        .. Encoding.ASCII.GetBytes($"--- file type: DAT: {data.Length} ---\r\n"),
        .. data,
    ];

    private string Save(string configuration, byte[] data)
    {
        File.WriteAllBytes(Path.Combine(scratch.Folder, "r.DAT"), data);
        return scratch.Write("r.cfg", configuration);
    }
}
