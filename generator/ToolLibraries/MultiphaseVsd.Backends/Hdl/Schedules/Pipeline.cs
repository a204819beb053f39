using System.Numerics;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Schedules;

/// <summary>Gives every operation that an output needs its own logic, and delays each value until its readers' stage.</summary>
internal sealed class Pipeline
{
    private readonly Circuit circuit;
    private readonly Datapath path;
    private readonly Stages stages;
    private readonly SineMemory? sines;
    private readonly List<Section> sections;
    private readonly Dictionary<(int Value, int Stage), Signal> signals = [];
    private readonly Dictionary<(int Row, int Ahead), Signal> entries = [];

    private Pipeline(Circuit circuit, Datapath path)
    {
        (this.circuit, this.path) = (circuit, path);
        stages = new(path, thetaField: path.Sines is null ? -1 : circuit.Ports.Source.Count - 1);
        sines = path.Sines is null ? null : new(circuit, path.Sines);
        sections = [.. Enumerable.Range(1, stages.Last - 1).Select(stage => circuit.AddSection($"Clock {stage}."))];
    }

    /// <summary>Fills the circuit, and returns its latency.</summary>
    public static int Build(Circuit circuit, Datapath path)
    {
        var pipeline = new Pipeline(circuit, path);
        pipeline.AddOutputs();
        return pipeline.stages.Last;
    }

    private Section SectionOf(int stage) => sections[stage - 1];

    private void AddOutputs()
    {
        List<Statement> results = [];
        List<Expression> excesses = [];
        foreach (var (port, unsaturated, output) in circuit.Ports.Target.Zip(path.Unsaturated, path.Graph.Outputs))
        {
            var value = At(unsaturated, stages.Last - 1);
            if (value.Width <= port.Width)
            {
                results.Add(new Assign(port, Logic.Fit(value, 0, port.Width)));
                continue;
            }

            var exceeds = circuit.Wire(sections[^1], path.Words[output].Name + "_exceeds", Logic.Exceeds(value, port.Width));
            results.Add(Logic.Saturate(port, value, exceeds));
            excesses.Add(exceeds);
        }

        results.Add(
            new Assign(Ports.Saturated, excesses.DefaultIfEmpty(Ports.Saturated.Like(0)).Aggregate((any, one) => any | one)));

        var marks = circuit.AddSection("A mark goes along with each sample.");
        var valid = Ports.InValid;
        for (var stage = 1; stage < stages.Last; stage++)
        {
            valid = circuit.Register(marks, $"valid_at{stage}", valid);
            marks.Clears(valid);
        }

        marks.Wires.Add(new(Ports.InReady, Ports.InReady.Like(1)));
        Outputs.Add(circuit, $"Clock {stages.Last}: the outputs, saturated and held.", valid, results);
    }

    private Signal At(int value, int stage)
    {
        var (word, operation) = (path.Words[value], path.Graph.Operations[value]);

        // A constant needs no delay.
        stage = operation is Operation.Sum { Terms: [] } ? 1 : stage;
        if (!signals.TryGetValue((value, stage), out var signal))
        {
            var isDelayed = stage > (operation is Operation.Input ? 1 : stages[value]);
            signal = signals[(value, stage)] = isDelayed
                ? circuit.Register(SectionOf(stage), $"{word.Name}_at{stage}", At(value, stage - 1), Logic.Scale(word))
                : Compute(word, operation, stage);
        }

        return signal;
    }

    private Signal Compute(Word word, Operation operation, int stage)
    {
        var section = SectionOf(stage);
        Signal Before(int operand) => At(operand, stage - 1);
        Signal Register(Expression value) => circuit.Register(section, word.Name, value, Logic.Scale(word));
        Signal Wire(Expression value) => circuit.Wire(section, word.Name, value, Logic.Scale(word), Kind.Signed);
        var clocks = Multiplier.Clocks(path, operation);
        Signal Factor(int operand) => Narrowed(operand, stage - clocks);
        Signal Product(Signal left, Signal right) =>
            Register(clocks == 1 ? left * right : Multiplier.InParts(circuit, SectionOf(stage - 1), word.Name, left, right));

        return operation switch
        {
            Operation.Input input => Register(Logic.AsSigned(circuit.Ports.Source[input.Field])),
            Operation.Sum { Terms: [] } => Wire(Logic.Sum([], word.Width)),
            Operation.Sum { Terms: [var (operand, constant)] } when clocks > 0 =>
                Product(Factor(operand), Constant(word, path.Words[operand], constant, stage - clocks)),
            Operation.Sum sum => Register(Logic.Sum(sum.Terms.Select(term => (Before(term.Value), term.Constant)), word.Width)),
            Operation.Product product => Product(Factor(product.Left), Factor(product.Right)),
            Operation.Shift { Rounding: Rounding.NearestTiesToEven } shift =>
                Register(Logic.Round(circuit, SectionOf(stage - 1), Before(shift.Value), shift.Bits, word.Width)),
            Operation.Shift shift => Wire(Logic.Shorten(At(shift.Value, stage), shift, word.Width)),
            Operation.Slice bits => Wire(Logic.Slice(At(bits.Value, stage), bits.Lowest, bits.Count)),
            Operation.Lookup lookup => Wire(sines!.Coefficient(Entry(word, lookup, stage), sines.PowerOf(lookup))),
            _ => throw new ArgumentOutOfRangeException(nameof(operation), operation, "A datapath has no such operation."),
        };
    }

    /// <summary>A product is as wide as its operands together, which may be more than the next multiplier needs.</summary>
    private Signal Narrowed(int value, int stage)
    {
        var (signal, word) = (At(value, stage), path.Words[value]);
        return signal.Width == word.Width
            ? signal
            : circuit.Wire(SectionOf(stage), signal.Name + "_narrow", Logic.Fit(signal, 0, word.Width), Logic.Scale(word));
    }

    private Signal Constant(Word product, Word operand, double constant, int stage)
    {
        var (whole, fraction) = (new BigInteger(constant), product.Fraction - operand.Fraction);
        var meaning = FormattableString.Invariant($"About {Math.ScaleB(constant, -fraction):G6}, scaled by 2^{fraction}.");
        return circuit.Wire(
            SectionOf(stage), product.Name + "_factor", new Literal(Kind.Signed, Word.WidthOf(whole), whole), meaning);
    }

    private Signal Entry(Word word, Operation.Lookup lookup, int stage)
    {
        if (!entries.TryGetValue((lookup.Row, lookup.Ahead), out var entry))
        {
            var stem = word.Name.Split('_')[0];
            var address = sines!.Address(At(lookup.Row, stage - 1), lookup.Ahead);
            var read = new Entry(sines.Table, circuit.Wire(SectionOf(stage - 1), stem + "_address", address));
            entry = entries[(lookup.Row, lookup.Ahead)] = circuit.Register(SectionOf(stage), stem + "_entry", read);
        }

        return entry;
    }
}
