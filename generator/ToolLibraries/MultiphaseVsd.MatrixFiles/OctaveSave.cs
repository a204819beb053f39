namespace MultiphaseVsd.MatrixFiles;

/// <summary>
/// Gives the matrices of a file from Octave's "save". Each variable has a header of comments, and then its numbers.
/// </summary>
internal sealed partial class OctaveSave(string name, int line, string type, string section)
{
    public static bool Holds(string text) => Header().IsMatch(text);

    /// <exception cref="InputException">A matrix is cut short, or is stored in a way that is not read.</exception>
    public static List<NamedMatrix> Read(string text)
    {
        List<NamedMatrix> matrices = [];
        var headers = Header().Matches(text);
        var (line, counted) = (1, 0);
        for (var index = 0; index < headers.Count; index++)
        {
            var header = headers[index];
            line += text.AsSpan(counted..header.Index).Count('\n');
            counted = header.Index;
            var end = index + 1 < headers.Count ? headers[index + 1].Index : text.Length;
            var variable = new OctaveSave(
                header.Groups["name"].Value, line, header.Groups["type"].Value, text[header.Index..end]);
            if (matrices.Count <= Limits.Matrices && variable.ToMatrix() is { } matrix)
            {
                matrices.Add(matrix);
            }
        }

        return matrices;
    }

    [GeneratedRegex(@"(?m)^[#%] name: (?<name>\S+)[ \t]*\n+[#%] type: (global )?(?<type>[\w ]*\w)")]
    private static partial Regex Header();

    [GeneratedRegex(@"(?m)^[#%] (?<key>rows|columns|nnz): (?<value>[0-9]{1,9})")]
    private static partial Regex SettingLine();

    [GeneratedRegex(@"(?m)^[ \t]*(?<numbers>[^#%\s][^#%\n]*)")]
    private static partial Regex DataLine();

    private static bool IsIndex(double index, int count) => double.IsInteger(index) && index >= 1 && index <= count;

    /// <summary>Null for a number, a row, a string or a container. A container's members have headers of their own.</summary>
    private NamedMatrix? ToMatrix()
    {
        var (rows, columns) = (Setting("rows"), Setting("columns"));
        if (!type.EndsWith("matrix", StringComparison.Ordinal) || rows is 0 or 1 || columns is 0 or 1)
        {
            return null;
        }

        if ((long)rows * columns > Limits.Entries)
        {
            throw Limits.TooLong();
        }

        var value = type switch
        {
            _ when rows < 0 || columns < 0 => null,
            "matrix" or "float matrix" => Value.Of(Numbers(rows, columns)),
            "diagonal matrix" or "float diagonal matrix" => Diagonal(rows, columns),
            "sparse matrix" => Sparse(rows, columns),
            _ => null,
        };
        return new(name, line, value ?? throw Fault(
            $"is stored as {Prose.Quote(type)}, which is not read. Save it as a full, real matrix of doubles."));
    }

    private Value Diagonal(int rows, int columns)
    {
        var diagonal = Numbers(Math.Min(rows, columns), 1);
        return Value.Tabulate(rows, columns, (row, column) => row == column ? diagonal[row][0] : 0);
    }

    /// <summary>Each line has an entry's row, its column and its value.</summary>
    private Value Sparse(int rows, int columns)
    {
        var entries = new double[rows * columns];
        foreach (var entry in Numbers(Setting("nnz"), 3))
        {
            if (!IsIndex(entry[0], rows) || !IsIndex(entry[1], columns))
            {
                throw Fault("has an entry outside its rows and columns. Save it again.");
            }

            entries[(((int)entry[0] - 1) * columns) + (int)entry[1] - 1] = entry[2];
        }

        return new(rows, columns, entries);
    }

    /// <summary>-1 if the header does not give it.</summary>
    private int Setting(string key) =>
        SettingLine().Matches(section).FirstOrDefault(match => match.Groups["key"].Value == key) is { } setting
            ? int.Parse(setting.Groups["value"].Value, CultureInfo.InvariantCulture)
            : -1;

    private List<double[]> Numbers(int lines, int perLine)
    {
        var data = DataLine().Matches(section).Take(lines).Select(row => row.Groups["numbers"].Value);
        var words = data.Select(row => row.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)).ToList();
        if (words.Count != lines || words.Exists(row => row.Length != perLine))
        {
            throw Fault("does not have the numbers that its header announces. Save it again.");
        }

        return words.ConvertAll(row => Array.ConvertAll(row, Number));
    }

    private double Number(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Fault($"has the entry {Prose.Quote(word)}, which is not a finite number. Write it in digits.");

    private InputException Fault(string cause) => Refusal.At(line, $"{Prose.Quote(name)} {cause}");
}
