using static MultiphaseVsd.Tests.Recordings.ThreeSamples;

namespace MultiphaseVsd.Tests.Recordings;

/// <summary>MAT files and workbooks that SciPy, h5py, openpyxl and Octave write while the tests run.</summary>
public sealed class SavedByOthersTests(SavedByOthersTests.Files files) : IClassFixture<SavedByOthersTests.Files>
{
    [TheoryWith("scipy")]
    [InlineData("v4.mat", "")]
    [InlineData("v5.mat", "")]
    [InlineData("packed.mat", "--columns run.ia,ib,IC")]
    [InlineData("nested.mat", "--time rec.X.Data --columns rec.Y(1).Data,rec.Y(2).Data,rec.Y(3).Data")]
    [InlineData("whole.mat", "--columns i --gains 0.25")]
    [InlineData("v73.mat", "--columns run.i")]
    [InlineData("v73-nested.mat", "--columns rec.Y(1).Data,rec.Y(2).Data,rec.Y(3).Data")]
    [InlineData("book.xlsx", "--sheet run")]
    [InlineData("settings.xlsx", "")]
    [InlineData("hidden.xlsx", "")]
    [InlineData("note.xlsx", "")]
    [InlineData("clock.xlsx", "")]
    [InlineData("dymola.mat", "--columns m.i[1],m.i[2],m.i[3]")]
    [InlineData("normal.mat", "--columns m.i[1],m.i[2],m.i[3]")]
    public void A_file_from_Python_is_read_by_its_path_and_from_a_pipe(string name, string options)
    {
        var (_, output, error) = Convert(files[name], options);
        Assert.True(output == Converted(), error + output);
        Assert.Equal(output, Synthetic.Run(File.ReadAllBytes(files[name]), "convert " + options, new(3)).Output);
    }

    public static string[] NumberTypes { get; } =
        ["double", "single", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64"];

    [FactWith("scipy")]
    public void Version_7_3_is_read_in_every_type_of_number() => Assert.All(NumberTypes, type => Assert.StartsWith(
        $"Alpha,Beta,Gamma\n18,0,{(type[0] == 'u' ? 36 : 0)}\n", Convert(files["types-v73.mat"], "--columns " + type).Output));

    [FactWith("scipy")]
    public void A_cell_with_an_error_spoils_its_row() =>
        Assert.Contains("\n0.001,NaN,NaN,NaN\n", Convert(files["error.xlsx"]).Output);

    [TheoryWith("octave")]
    [InlineData("-v4", "t i", "--columns i")]
    [InlineData("-v6", "run note", "--columns run.i")]
    [InlineData("-v7", "run note", "--columns run.i")]
    public void A_file_from_Octave_is_read(string version, string variables, string options)
    {
        using var scratch = new Scratch();
        scratch.Octave($$"""
            t = (0:2) / 1000; i = [1.5 -0.75 -0.75; 0 1.5 -1.5; -3 1.5 4.5];
            note = {'no load', 2}; run.time = t'; run.name = 'x'; run.i = single(i); run.on = t > 0;
            save {{version}} r.mat {{variables}}
            """);
        Assert.Equal(Converted(), Convert(Path.Combine(scratch.Folder, "r.mat"), options).Output);
    }

    /// <summary>More samples than a block, along either side of a matrix.</summary>
    [TheoryWith("scipy")]
    [InlineData("long.mat")]
    [InlineData("long-v73.mat")]
    public void A_long_matrix_is_read_in_either_direction(string name)
    {
        foreach (var matrix in new[] { "down", "across" })
        {
            var rows = Synthetic.Numbers(Convert(files[name], "--columns " + matrix).Output);
            Assert.Equal(
                Enumerable.Range(0, 200_000).Select(sample => (2d, sample + 1d)), rows.Select(row => (row[0] + 3, row[2])));
        }
    }

    /// <summary>With the library's own cache, this would unpack three chunks for every sample, and never end.</summary>
    [FactWith("scipy")]
    public void A_matrix_with_a_large_chunk_for_each_channel_is_read() =>
        Assert.Equal(200_000, Synthetic.Numbers(Convert(files["wide-chunks.mat"], "--columns i").Output)[^1][2]);

    [TheoryWith("scipy")]
    [InlineData("unequal.mat", "", "has 3 samples, but 'ib' (column 3) has 4")]
    [InlineData("object.mat", "", "'ts' is an object")]
    [InlineData("swells.mat", "", "would unpack to over 256 MB")]
    [InlineData("swells-v73.mat", "", "would unpack to over 256 MB")]
    [InlineData("swells.xlsx", "", "would unpack to over 256 MB")]
    [InlineData("stray.xlsx", "", "nearly all")]
    [InlineData("book.xlsx", "--sheet Walk", "Use 'Notes' or 'Run'")]
    [InlineData("book.xlsx", "", "Or give --sheet 'Run'")]
    [InlineData("merged.xlsx", "", "over 8 MB")]
    [InlineData("essay.xlsx", "", "over 8 MB")]
    [InlineData("linked.mat", "", "another file")]
    [InlineData("link-to-nothing.mat", "", "another file")]
    [InlineData("external.mat", "", "another file")]
    [InlineData("virtual.mat", "", "another file")]
    [InlineData("chunk-swells.mat", "", "a chunk unpacks to more than its size")]
    [InlineData("plain.h5", "", "HDF5")]
    [InlineData("array.npy", "", "NumPy")]
    [InlineData("arrays.npz", "", "zip")]
    [InlineData("run.csv.gz", "", "gzip")]
    public void What_cannot_be_read_is_one_line(string name, string options, string message)
    {
        var (code, _, error) = Convert(files[name], options);
        Assert.Equal((1, 1), (code, error.Count('\n')));
        Assert.Contains(message, error);
    }

    [TheoryWith("scipy")]
    [InlineData("v4.mat", "", 1000)]
    [InlineData("v5.mat", "", 1500)]
    [InlineData("nested.mat", "--time 1", 1500)]
    [InlineData("packed.mat", "", 500)]
    [InlineData("v73.mat", "--columns run.i", 400)]
    [InlineData("settings.xlsx", "", 200)]
    public void Any_damage_gives_a_result_or_one_line(string name, string options, int trials) =>
        AssertSurvivesDamage(File.ReadAllBytes(files[name]), options, trials);

    /// <summary>Written once, when the first is asked for.</summary>
    public sealed class Files : IDisposable
    {
        private readonly Scratch scratch = new();
        private bool areWritten;

        public string this[string name]
        {
            get
            {
                if (!areWritten)
                {
                    var script = Path.Combine(
                        Scratch.Checkout, "tests/MultiphaseVsd.IntegrationTests/Recordings/Programs/write_files.py");
                    scratch.Run(OptionalTools.Python, script);
                    areWritten = true;
                }

                return Path.Combine(scratch.Folder, name);
            }
        }

        public void Dispose() => scratch.Dispose();
    }
}
