using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>What the reader of any version finds in a MAT file.</summary>
internal sealed class Contents
{
    private const int MostColumns = 20_000;
    private const int MostDepth = 32;

    private long columns;

    public List<MatArray> Arrays { get; } = [];

    /// <summary>The names of the objects, which only Matlab can unpack.</summary>
    public List<string> Objects { get; } = [];

    /// <summary>The name of a field of one struct in an array of them, which Matlab counts from 1.</summary>
    public static string Field(string owner, long element, double elements, string field) =>
        elements == 1 ? $"{owner}.{field}" : $"{owner}({element + 1}).{field}";

    public static void RequireShallow(int depth)
    {
        if (depth > MostDepth)
        {
            throw new InputException($"the MAT file nests structs over {MostDepth} deep. Save the channels by themselves.");
        }
    }

    public void Add(MatArray array)
    {
        columns += array.Channels;
        Arrays.Add(columns <= MostColumns
            ? array
            : throw new InputException($"the MAT file has over {MostColumns:N0} columns. Save only the channels that you need."));
    }
}
