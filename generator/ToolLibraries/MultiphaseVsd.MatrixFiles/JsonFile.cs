using System.Text.Json;

namespace MultiphaseVsd.MatrixFiles;

/// <summary>Gives the arrays of arrays in a JSON object, at any depth. Its other members are notes.</summary>
internal sealed partial class JsonFile(string text)
{
    private static readonly JsonDocumentOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.Nesting,
    };

    private readonly List<(string Key, JsonElement Array)> tables = [];
    private readonly List<(string Key, JsonElement Array)> rows = [];

    public static bool Holds(string text) => ObjectStart().IsMatch(text);

    /// <exception cref="InputException">The text is not JSON, or a matrix in it is broken.</exception>
    public List<NamedMatrix> Read()
    {
        try
        {
            using var document = JsonDocument.Parse(Json(), Options);
            Visit("", document.RootElement);
            return tables.Count > 0 ? [.. tables.Take(Limits.Matrices + 1).Select(ToMatrix)] : FromFlatArrays();
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            // The second is what a key with half a surrogate pair gives.
            var line = (int)((fault as JsonException)?.LineNumber ?? 0) + 1;
            throw Refusal.At(line, $"this is not JSON, or is nested more than {Limits.Nesting} deep. Save it again.");
        }
    }

    /// <summary>Some programs write their numbers in quotes.</summary>
    private static double? NumberIn(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Number => element.GetDouble(),
        JsonValueKind.String when double.TryParse(
            element.GetString(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) => number,
        _ => null,
    };

    private static bool IsNumber(JsonElement element) => NumberIn(element) is not null;

    private static bool IsRow(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array && element.EnumerateArray().Any(IsNumber);

    [GeneratedRegex("""^(?<title>[^\[{]*\n)?[ \t]*(\[\s*)?\{\s*(//.*\s*)*"[^"\n]*"\s*:[^\[]*\[""", RegexOptions.NonBacktracking)]
    private static partial Regex ObjectStart();

    /// <summary>A member that says that the numbers are not the matrix as they stand.</summary>
    [GeneratedRegex("""^(transposed?|col(umn)?_?major)=true$|^\w*(order|layout|storage)="(F|col.*)"$""", RegexOptions.IgnoreCase)]
    private static partial Regex Transposition();

    /// <summary>Leaves out a title and notes, such as the fences of Markdown. Every line keeps its number.</summary>
    private string Json()
    {
        var title = ObjectStart().Match(text).Groups["title"].Value;
        var json = text[title.Length..];
        var end = json.LastIndexOf(json.TrimStart()[0] == '[' ? ']' : '}');
        return new string('\n', title.Count('\n')) + (end < 0 ? json : json[..(end + 1)]);
    }

    private void Visit(string key, JsonElement element)
    {
        if (element.ValueKind == JsonValueKind.Object)
        {
            foreach (var member in element.EnumerateObject())
            {
                Visit(member.Name, member.Value);
            }
        }
        else if (IsRow(element))
        {
            rows.Add((key, element));
        }
        else if (element.ValueKind != JsonValueKind.Array)
        {
            if (Transposition().IsMatch($"{key}={element.GetRawText()}"))
            {
                throw Refusal.MayChangeTheMatrix(LineOf(key), key);
            }
        }
        else if (element.EnumerateArray().Any(IsRow))
        {
            tables.Add((key, element));
        }
        else
        {
            foreach (var item in element.EnumerateArray())
            {
                Visit(key, item);
            }
        }
    }

    /// <summary>A flat array is in the order of the attribute's <c>Matrix</c>.</summary>
    private List<NamedMatrix> FromFlatArrays() =>
    [
        .. from row in rows.Where(row => row.Array.GetArrayLength() >= 9).Take(Limits.Matrices + 1)
           let side = (int)Math.Sqrt(row.Array.GetArrayLength())
           where side * side == row.Array.GetArrayLength()
           select new NamedMatrix(row.Key, LineOf(row.Key), new(side, side, Numbers(row.Key, row.Array))),
    ];

    private NamedMatrix ToMatrix((string Key, JsonElement Array) table)
    {
        var entries = table.Array.EnumerateArray().Select(row => Numbers(table.Key, row)).ToList();
        if (entries.Exists(row => row.Length != entries[0].Length))
        {
            throw Refusal.At(
                LineOf(table.Key),
                $"the rows of {Prose.Quote(table.Key)} differ in length. Give each the same number of entries.");
        }

        return new(table.Key, LineOf(table.Key), Value.Of(entries));
    }

    private double[] Numbers(string key, JsonElement row)
    {
        if (!IsRow(row) || !row.EnumerateArray().All(IsNumber))
        {
            throw Refusal.At(LineOf(key), $"{Prose.Quote(key)} has an entry that is not a number. Write each in digits.");
        }

        return [.. row.EnumerateArray().Select(entry => NumberIn(entry)!.Value)];
    }

    /// <summary>A document keeps no positions, so the key is looked for.</summary>
    private int LineOf(string key) =>
        text.AsSpan(0, Math.Max(0, text.IndexOf($"\"{key}\"", StringComparison.Ordinal))).Count('\n') + 1;
}
