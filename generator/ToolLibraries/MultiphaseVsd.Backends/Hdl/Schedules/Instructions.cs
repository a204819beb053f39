using System.Numerics;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Schedules;

/// <summary>The fields of an instruction, from bit 0 up.</summary>
internal enum Field
{
    /// <summary>The constant of the product, if it has one.</summary>
    Coefficient,

    /// <summary>The place of its wide operand in <see cref="Instructions.Wide"/>.</summary>
    WideChoice,

    /// <summary>That of its narrow one.</summary>
    NarrowChoice,

    /// <summary>Whether it is added to the sum, or starts one.</summary>
    Adds,

    /// <summary>0, or 1 more than the place of the sum that it ends in <see cref="Instructions.Results"/>.</summary>
    Target,

    /// <summary>The place of a row of the sine table in <see cref="Instructions.Rows"/>, for a later step.</summary>
    RowChoice,
}

/// <summary>A microprogram as a table, with the things that its codes stand for.</summary>
internal sealed class Instructions
{
    private readonly Datapath path;
    private readonly List<Step?> steps;

    /// <summary>Encodes the program, and so many idle steps after it.</summary>
    public Instructions(Circuit circuit, Datapath path, int idleSteps)
    {
        this.path = path;
        steps = [.. Microprogram.Of(path), .. new Step?[idleSteps]];
        Wide = [.. Busy.Select(step => SourceOf(step.Wide)).Distinct()];
        Narrow = [.. Busy.Select(step => SourceOf(step.Narrow)).Distinct()];
        Results = [.. Busy.Select(step => step.Result).Distinct()];
        Rows = [.. steps.Select(RowOf).OfType<(int, int)>().Distinct()];
        int[] widths =
        [
            Math.Max(ConstantWidth(step => step.Wide), ConstantWidth(step => step.Narrow)),
            Table.WidthOfCodes(Wide.Count), Table.WidthOfCodes(Narrow.Count), 1, Table.WidthOfCodes(Results.Count + 1),
            Table.WidthOfCodes(Rows.Count),
        ];
        const string Meaning =
            "The program, with one product in each step. The wires that follow from the instruction name its fields.";
        Table = circuit.AddTable("instructions", Meaning, widths, [.. steps.Select(Encode)], [.. steps.Select(Describe)]);
    }

    public Table Table { get; }

    /// <summary>What the multiplier's wide input can take. One with no value stands for the instruction's constant.</summary>
    public List<Operand> Wide { get; }

    public List<Operand> Narrow { get; }

    public List<int> Results { get; }

    public List<(int Row, int Ahead)> Rows { get; }

    private IEnumerable<Step> Busy => steps.OfType<Step>();

    /// <summary>The bits of the constants that one input of the multiplier takes.</summary>
    public int ConstantWidth(Func<Step, Operand> side) =>
        Busy.Select(side).Max(operand => Word.WidthOf(operand.Value is null ? operand.Factor : 0));

    /// <summary>All constants come the same way, and so does one coefficient of every row of the sine table.</summary>
    private Operand SourceOf(Operand operand) => operand.Value switch
    {
        null => new(null, 1),
        { } value when path.Graph.Operations[value] is Operation.Lookup lookup => operand with
        {
            Value = path.Graph.Operations.Index().First(each => (each.Item as Operation.Lookup)?.Column == lookup.Column).Index,
        },
        _ => operand,
    };

    private (int Row, int Ahead)? RowOf(Step? step) =>
        step?.Values.Select(value => path.Graph.Operations[value]).OfType<Operation.Lookup>().SingleOrDefault() is { } lookup
            ? (lookup.Row, lookup.Ahead)
            : null;

    private BigInteger[] Encode(Step? step, int index)
    {
        var asking = steps.ElementAtOrDefault(index + Microprogram.LookupDelay(path));
        var row = RowOf(asking) is { } later ? Rows.IndexOf(later) : 0;
        return step is null ? [0, 0, 0, 0, 0, row] :
        [
            new[] { step.Wide, step.Narrow }.FirstOrDefault(operand => operand.Value is null)?.Factor ?? 0,
            Wide.IndexOf(SourceOf(step.Wide)),
            Narrow.IndexOf(SourceOf(step.Narrow)),
            step.IsFirst ? 0 : 1,
            step.IsLast ? Results.IndexOf(step.Result) + 1 : 0,
            row,
        ];
    }

    private string Describe(Step? step, int index)
    {
        if (step is null)
        {
            return $"Step {index}: idle";
        }

        var sum = path.Words[((Operation.Shift)path.Graph.Operations[step.Result]).Value];
        var words = step.Values.Select(value => path.Words[value]).ToList();
        var weight =
            Math.ScaleB((double)(step.Wide.Factor * step.Narrow.Factor), words.Sum(word => word.Fraction) - sum.Fraction);
        var factor = weight switch { 1 => "", -1 => "-", _ => FormattableString.Invariant($"{weight:G6} * ") };
        var product = factor + string.Join(" * ", words.Select(word => word.Name));
        return $"Step {index}: {sum.Name} {(step.IsFirst ? "=" : "+=")} {product}";
    }
}
