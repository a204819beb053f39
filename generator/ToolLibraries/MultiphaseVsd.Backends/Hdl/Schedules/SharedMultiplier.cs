using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Schedules;

/// <summary>
/// Runs a microprogram on one multiplier. A step passes these registers, one a clock: instruction, operands, product,
/// accumulator, and then the sum's own; or for an output the rounded sum, the limited one, and the result.
/// </summary>
internal sealed class SharedMultiplier
{
    /// <summary>The registers from the operands to the result.</summary>
    private const int Depth = 6;

    private readonly Circuit circuit;
    private readonly Datapath path;
    private readonly SineMemory? sines;
    private readonly Instructions instructions;
    private readonly Section control, intake, decoding, lookup, multiplying, finishing;
    private readonly Dictionary<int, Signal> signals = [];
    private readonly List<Statement> taking = [];
    private readonly Signal instruction;

    private SharedMultiplier(Circuit circuit, Datapath path)
    {
        (this.circuit, this.path) = (circuit, path);
        instructions = new(circuit, path, idleSteps: Microprogram.MemoryClocks(path) + Depth);
        sines = path.Sines is null ? null : new(circuit, path.Sines);
        control =
            circuit.AddSection("The step runs through the program once for each sample, and rests on the last, which is idle.");
        intake = circuit.AddSection("The sample is held while it is under way.");
        decoding = circuit.AddSection("The instruction and its fields.");
        lookup = circuit.AddSection($"The sine table is read {Microprogram.LookupDelay(path)} steps before its entry is used.");
        multiplying = circuit.AddSection("The multiplier and the accumulator, and the sums that are kept for later steps.");
        finishing = circuit.AddSection("The sum for an output is rounded and limited, and waits for the others.");
        instruction = circuit.Declare("instruction", Kind.Plain, instructions.Table.Width);
    }

    private Signal Entry => field ??= AddLookup();

    private Signal Coefficient => field ??= FieldOf(Field.Coefficient, "coefficient", Kind.Signed, "The constant of a product.");

    /// <summary>Fills the circuit, and returns its latency.</summary>
    public static int Build(Circuit circuit, Datapath path)
    {
        var core = new SharedMultiplier(circuit, path);
        var accumulator = core.AddMultiplier();
        var target = core.Delay(core.multiplying, core.FieldOf(Field.Target, "target", Kind.Unsigned, "The sum that ends."), 3);
        core.KeepSums(accumulator, target);
        var results = core.FinishOutputs(accumulator, target);
        Outputs.Add(circuit, "The outputs change together, and are held.", core.AddControl(), results);
        return core.instructions.Table.Rows.Count + 1;
    }

    /// <summary>The last choice also takes the codes that never occur.</summary>
    private static Choice Multiplexer(Signal code, Signal target, List<Expression> values) => new(
        code,
        [.. values.SkipLast(1).Select((value, index) => (index, new Assign[] { new(target, value) }))],
        new Assign(target, values[^1]));

    /// <summary>Returns the flag for the clock in which all results are there.</summary>
    private Signal AddControl()
    {
        var last = instructions.Table.Rows.Count - 1;
        var step = circuit.Declare("step", Kind.Unsigned, instructions.Table.AddressWidth);
        var idle = circuit.Declare("idle", Kind.Flag, 1, "No sample is under way.");
        var starts = circuit.Wire(control, "starts", idle & Ports.InValid);
        var ends = circuit.Wire(control, "ends", idle.Is(0) & step.Is(last));
        control.Wires.Add(new(Ports.InReady, idle));
        control.Reset.AddRange(new Assign(idle, idle.Like(1)), new Assign(step, step.Like(last)));
        control.Clocked.Add(new Branch(
            starts,
            [new Assign(idle, idle.Like(0)), new Assign(step, step.Like(0))],
            new Branch(step.Is(last), [new Assign(idle, idle.Like(1))], new Assign(step, step + step.Like(1)))));
        intake.Clocked.Insert(0, new Branch(starts, taking));
        decoding.Clocked.Add(new Assign(instruction, Read(decoding, "instruction", instructions.Table, step)));
        return ends;
    }

    private Signal AddLookup()
    {
        var address = circuit.Declare("sine_address", Kind.Unsigned, sines!.Table.AddressWidth);
        var choice = FieldOf(Field.RowChoice, "row_choice", Kind.Unsigned, "The row of the sine table for a later step.");
        lookup.Clocked.Add(Multiplexer(choice, address, instructions.Rows.ConvertAll(at => sines.Address(Of(at.Row), at.Ahead))));
        return circuit.Register(lookup, "sine_entry", Read(lookup, "sine", sines.Table, address));
    }

    /// <summary>A row of a table, one clock before it is due.</summary>
    private Expression Read(Section section, string stem, Table table, Signal address)
    {
        Expression row = new Entry(table, address);
        return Microprogram.MemoryClocks(path) == 1 ? row : circuit.Register(section, stem + "_read", row);
    }

    /// <summary>Returns the accumulator.</summary>
    private Signal AddMultiplier()
    {
        var wide = AddOperand("wide", Field.WideChoice, instructions.Wide, instructions.ConstantWidth(step => step.Wide));
        var narrow =
            AddOperand("narrow", Field.NarrowChoice, instructions.Narrow, instructions.ConstantWidth(step => step.Narrow));
        var product = circuit.Register(multiplying, "product", wide * narrow);
        var adds = Delay(multiplying, FieldOf(Field.Adds, "adds", Kind.Flag, "Low if the product starts a sum."), 2);
        var width = instructions.Results.Max(result => path.Words[ShiftOf(result).Value].Width);
        var (accumulator, term) = (circuit.Declare("accumulator", Kind.Signed, width), Logic.Fit(product, 0, width));
        multiplying.Clocked.Add(new Branch(adds, [new Assign(accumulator, accumulator + term)], new Assign(accumulator, term)));
        return accumulator;
    }

    private Signal AddOperand(string side, Field field, List<Operand> sources, int constantWidth)
    {
        int WidthOf(Word word, Operand source) =>
            Math.Max(Word.WidthOf(word.Low * source.Factor), Word.WidthOf(word.High * source.Factor));
        var width = sources.Max(source => source.Value is { } value ? WidthOf(path.Words[value], source) : constantWidth);
        var values = sources.ConvertAll(
            source => Logic.Sum([(source.Value is { } value ? Of(value) : Coefficient, (double)source.Factor)], width));
        var operand = circuit.Declare(side + "_operand", Kind.Signed, width);
        multiplying.Clocked.Add(
            Multiplexer(FieldOf(field, side + "_choice", Kind.Unsigned, $"The {side} operand."), operand, values));
        return operand;
    }

    private void KeepSums(Signal accumulator, Signal target)
    {
        Assign[] Keep(int sum) => [new Assign(Of(sum), Logic.Shorten(accumulator, ShiftOf(sum), path.Words[sum].Width))];
        if (instructions.Results.Except(path.Unsaturated).ToList() is [_, ..] kept)
        {
            multiplying.Clocked.Add(new Choice(target, kept.ConvertAll(sum => (CodeOf(sum), Keep(sum)))));
        }
    }

    /// <summary>Returns the statements that pass the results on to the ports.</summary>
    private List<Statement> FinishOutputs(Signal accumulator, Signal target)
    {
        var (bits, sums) = (path.Options.Bits, path.Unsaturated.ToList());
        var width = Math.Max(bits + 1, sums.Max(sum => path.Words[sum].Width));
        var rounded =
            circuit.Register(finishing, "rounded", Logic.Round(circuit, multiplying, accumulator, ShiftOf(sums[0]).Bits, width));
        var exceeds = circuit.Wire(finishing, "exceeds", Logic.Exceeds(rounded, bits));
        var limited = circuit.Declare("limited", Kind.Signed, bits);
        finishing.Clocked.Add(Logic.Saturate(limited, rounded, exceeds));
        var wasLimited = circuit.Register(finishing, "was_limited", exceeds);
        var anyLimited = circuit.Declare("any_limited", Kind.Flag, 1);

        var results =
            path.Graph.Outputs.Select(output => circuit.Declare(path.Words[output].Name + "_result", Kind.Signed, bits)).ToList();
        var first = sums.MinBy(CodeOf);
        var arms = sums.Zip(results, (sum, result) => (CodeOf(sum), new Assign[]
        {
            new(result, limited), new(anyLimited, sum == first ? wasLimited : anyLimited | wasLimited),
        }));
        finishing.Clocked.Add(new Choice(Delay(finishing, target, 2), [.. arms]));
        var fields = circuit.Ports.Target.Zip(results, (port, result) => new Assign(port, result));
        return [.. fields, new Assign(Ports.Saturated, anyLimited)];
    }

    /// <summary>The signal that holds a value by the time that a step needs it.</summary>
    private Signal Of(int value)
    {
        if (!signals.TryGetValue(value, out var signal))
        {
            var word = path.Words[value];
            signal = signals[value] = path.Graph.Operations[value] switch
            {
                Operation.Input input => Hold(word, circuit.Ports.Source[input.Field]),
                Operation.Sum angle => circuit.Register(
                    intake, word.Name, Logic.Sum(angle.Terms.Select(term => (Of(term.Value), term.Constant)), word.Width)),
                Operation.Slice bits => circuit.Wire(
                    intake, word.Name, Logic.Slice(Of(bits.Value), bits.Lowest, bits.Count), Logic.Scale(word), Kind.Signed),
                Operation.Lookup entry => circuit.Wire(
                    lookup, $"sine_c{sines!.PowerOf(entry)}", sines.Coefficient(Entry, sines.PowerOf(entry)), Logic.Scale(word)),
                _ => circuit.Declare(word.Name, Kind.Signed, word.Width, Logic.Scale(word)),
            };
        }

        return signal;
    }

    private Signal Hold(Word word, Signal port)
    {
        var held = circuit.Declare(word.Name, Kind.Signed, word.Width);
        taking.Add(new Assign(held, port));
        return held;
    }

    private Signal FieldOf(Field field, string name, Kind kind, string meaning) =>
        circuit.Wire(decoding, name, instructions.Table.Field(instruction, (int)field, kind), meaning);

    /// <summary>A field of the instruction goes along with its product. Each copy is numbered, and lags one clock more.</summary>
    private Signal Delay(Section section, Signal signal, int clocks) => Enumerable.Range(0, clocks)
        .Aggregate(signal, (earlier, _) => circuit.Register(section, signal.Name.Split('_')[0], earlier));

    private Operation.Shift ShiftOf(int result) => (Operation.Shift)path.Graph.Operations[result];

    private int CodeOf(int result) => instructions.Results.IndexOf(result) + 1;
}
