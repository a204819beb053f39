using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>A MAT file of any version. Each real vector is a column, and so is each channel of a matrix.</summary>
internal sealed class MatFile : IColumnSource
{
    private const int HeaderBytes = 128;
    private const int VersionAt = 124;
    private const int MostObjectsToName = 5;

    private readonly Lazy<Stream> unpacked = new(TemporaryFile.Create);
    private readonly List<(MatArray Array, int Channel)> channels;
    private Version73? library;

    /// <exception cref="InputException">The file is damaged, or holds no vector.</exception>
    public MatFile(Stream stream, UserMessages messages)
    {
        var contents = new Contents();
        Summary = $"a MAT file of version {ReadContents(stream, contents)}";
        channels =
            [.. contents.Arrays.SelectMany(array => Enumerable.Range(0, array.Channels).Select(channel => (array, channel)))];
        Columns = [.. channels.Select((each, index) => Describe(index, each.Array, each.Channel))];

        var names = Prose.List(contents.Objects.Take(MostObjectsToName).Select(Prose.Quote), "and");
        var objects = $"{names} {(contents.Objects.Count == 1 ? "is an object" : "are objects")}, which only Matlab can read. " +
            "For a timeseries ts, save t = ts.Time and x = ts.Data.";
        if (channels.Count == 0)
        {
            throw new InputException(contents.Objects.Count > 0
                ? $"the MAT file holds no plain vector: {objects}"
                : "the MAT file holds no real vector or matrix. Save the channels as plain arrays.");
        }

        if (contents.Objects.Count > 0)
        {
            messages.Warn(objects);
        }
    }

    public IReadOnlyList<Column> Columns { get; }

    public string Summary { get; }

    public static bool Holds(ReadOnlySpan<byte> start) => Version(start) is not null || Version4.IsBigEndian(start) is not null;

    public IRowReader Read(IReadOnlyList<Column> columns, UserMessages messages)
    {
        long Length(Column column) => channels[column.Index].Array.Samples;
        if (columns.FirstOrDefault(column => Length(column) != Length(columns[0])) is { } other)
        {
            throw new InputException(
                $"{columns[0]} has {Length(columns[0]):N0} samples, but {other} has {Length(other):N0}. " +
                "Choose columns of one length with --columns and --time, or give --rate.");
        }

        return new MatRows([.. columns.Select(column => channels[column.Index])]);
    }

    public void Dispose()
    {
        library?.Dispose();
        if (unpacked.IsValueCreated)
        {
            unpacked.Value.Dispose();
        }
    }

    /// <summary>1 for versions 5 to 7, and 2 for 7.3. The letters after it show the byte order.</summary>
    private static (int Number, bool IsBigEndian)? Version(ReadOnlySpan<byte> start) =>
        start[Math.Min(VersionAt, start.Length)..] switch
        {
            [0, var number and (1 or 2), (byte)'I', (byte)'M', ..] => (number, false),
            [var number and (1 or 2), 0, (byte)'M', (byte)'I', ..] => (number, true),
            _ => null,
        };

    private static Column Describe(int index, MatArray array, int channel)
    {
        var place = array.Channels == 1 ? "" : $"({channel + 1})";
        return Column.OfNumbers(index, array.Name + place, unit: "", () =>
        {
            var values = new double[Math.Min(array.Samples, Column.ValuesToKeep)];
            array.Read(channel, 0, values);
            return values;
        }) with
        {
            Field = array.Field + place,
            Group = array.Channels == 1 ? null : array.Name,
            IsDeclaredTime = array.IsTime,
        };
    }

    private string ReadContents(Stream stream, Contents contents)
    {
        var start = new byte[Math.Min(HeaderBytes, stream.Length)];
        stream.ReadExactly(start);
        var unpacking = new Unpacking(stream.Length);
        switch (Version(start))
        {
            case (2, _):
                library = new Version73(stream, contents, unpacking);
                return "7.3";
            case (_, var isBigEndian):
                new Version5(contents, unpacking, unpacked).Read(new(stream, HeaderBytes, stream.Length, isBigEndian));
                return "5 to 7";
            default:
                Version4.Read(new(stream, 0, stream.Length, Version4.IsBigEndian(start)!.Value), contents);
                return "4";
        }
    }
}
