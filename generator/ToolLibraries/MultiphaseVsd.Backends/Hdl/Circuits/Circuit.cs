using System.Numerics;
using System.Text.RegularExpressions;

namespace MultiphaseVsd.Backends.Hdl.Circuits;

/// <summary>A core as registers and wires, in no language.</summary>
/// <param name="name">The core's name.</param>
/// <param name="ports">Its ports.</param>
/// <param name="reserved">The words that no signal may be called, in any letter case.</param>
internal sealed partial class Circuit(string name, Ports ports, IEnumerable<string> reserved)
{
    private readonly HashSet<string> taken =
        new([name, .. ports.All.Select(port => port.Name), .. reserved], StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, int> repeats = [];
    private readonly List<Signal> signals = [];
    private readonly List<Table> tables = [];
    private readonly List<Section> sections = [];

    public string Name => name;

    public Ports Ports => ports;

    public IReadOnlyList<Signal> Signals => signals;

    public IReadOnlyList<Table> Tables => tables;

    public IReadOnlyList<Section> Sections => sections;

    /// <summary>A free name for a wire that gathers the <see cref="UnreadParts"/>.</summary>
    public string NameOfUnused => field ??= NewName("unused");

    public Section AddSection(string title)
    {
        sections.Add(new(title));
        return sections[^1];
    }

    public Table AddTable(
        string wish, string meaning, IReadOnlyList<int> widths, IReadOnlyList<BigInteger[]> rows, List<string>? remarks = null)
    {
        tables.Add(new(NewName(wish), meaning, widths, rows) { Remarks = remarks });
        return tables[^1];
    }

    public Signal Declare(string wish, Kind kind, int width, string meaning = "")
    {
        signals.Add(new(NewName(wish), kind, width, meaning));
        return signals[^1];
    }

    /// <summary>A register that takes a value at every enabled edge.</summary>
    public Signal Register(Section section, string wish, Expression value, string meaning = "")
    {
        var signal = Declare(wish, value.Kind, value.Width, meaning);
        section.Clocked.Add(new Assign(signal, value));
        return signal;
    }

    public Signal Wire(Section section, string wish, Expression value, string meaning = "", Kind? kind = null)
    {
        var signal = Declare(wish, kind ?? value.Kind, value.Width, meaning);
        section.Wires.Add(new(signal, value));
        return signal;
    }

    /// <summary>The bits that nothing reads, such as those that a shift drops.</summary>
    public IEnumerable<Part> UnreadParts()
    {
        var readable = ports.Source.Concat(signals).ToList();
        var read = readable.ToDictionary(signal => signal, signal => new bool[signal.Width]);
        var statements = sections.SelectMany(section => section.Clocked.Concat(section.Wires));
        var open = new Stack<Expression>(statements.SelectMany(statement => statement.Reads));
        while (open.TryPop(out var expression))
        {
            var part = expression is Signal whole ? new(whole, whole.Kind, whole.Width - 1, 0) : expression as Part;
            if (part is not null && read.TryGetValue(part.Of, out var bits))
            {
                Array.Fill(bits, true, part.Low, part.Width);
            }

            expression.Operands.ToList().ForEach(open.Push);
        }

        return readable.SelectMany(signal => Gaps(signal, read[signal]));
    }

    private static IEnumerable<Part> Gaps(Signal signal, bool[] read)
    {
        for (var low = Array.IndexOf(read, false); low >= 0;)
        {
            var end = Array.IndexOf(read, true, low) is var next and >= 0 ? next : read.Length;
            yield return new(signal, Kind.Plain, end - 1, low);
            low = Array.IndexOf(read, false, end);
        }
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NoLetterOrDigit();

    /// <summary>A name near the wish that both languages take, and that nothing else has.</summary>
    private string NewName(string wish)
    {
        var stem = NoLetterOrDigit().Replace(wish, "_").Trim('_');
        stem = stem is [>= 'a' and <= 'z', ..] ? stem : "value" + stem;
        var free = stem;
        while (!taken.Add(free))
        {
            repeats[stem] = repeats.GetValueOrDefault(stem, 1) + 1;
            free = $"{stem}_{repeats[stem]}";
        }

        return free;
    }
}
