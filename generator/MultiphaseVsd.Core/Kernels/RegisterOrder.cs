namespace MultiphaseVsd.Core.Kernels;

/// <summary>
/// Reorders a program to hold few values at a time, so that fewer are spilled from registers. Of the steps whose operands are
/// there, it always takes the first that frees the most. An input counts from its first use, and an output is stored at once.
/// </summary>
internal sealed class RegisterOrder
{
    /// <summary>Up to here, the values all but fit into registers in any order.</summary>
    private const int MostInputsToLeave = 9;

    private readonly KernelProgram program;

    // For each value: how many terms have yet to read it, whether it is in a register, and its number in the new order.
    private readonly int[] usesLeft;
    private readonly bool[] isHeld;
    private readonly int?[] places;

    private RegisterOrder(KernelProgram program)
    {
        this.program = program;
        var values = program.Inputs + program.Steps.Count;
        (usesLeft, isHeld) = (new int[values], new bool[values]);
        places = [.. Enumerable.Range(0, values).Select(value => value < program.Inputs ? value : (int?)null)];
        foreach (var term in program.Steps.SelectMany(step => step))
        {
            usesLeft[term.Value]++;
        }
    }

    public static KernelProgram Of(KernelProgram program) =>
        program.Inputs <= MostInputsToLeave ? program : new RegisterOrder(program).Reorder();

    private KernelProgram Reorder()
    {
        var waiting = Enumerable.Range(program.Inputs, program.Steps.Count).ToList();
        List<Term[]> steps = [];
        while (waiting.Count > 0)
        {
            var next = waiting.Where(CanRun).Aggregate((best, other) => Freed(other) > Freed(best) ? other : best);
            waiting.Remove(next);
            (places[next], isHeld[next]) = (program.Inputs + steps.Count, true);
            steps.Add(Array.ConvertAll(Terms(next), term => term with { Value = places[term.Value]!.Value }));
            foreach (var term in Terms(next))
            {
                usesLeft[term.Value]--;
                isHeld[term.Value] = true;
            }
        }

        return new(program.Inputs, steps, [.. program.Outputs.Select(output => output is { } value ? places[value] : null)]);
    }

    private Term[] Terms(int value) => program.Steps[value - program.Inputs];

    private bool CanRun(int value) => Array.TrueForAll(Terms(value), term => places[term.Value] is not null);

    private int Freed(int value) =>
        Terms(value).Sum(term => (usesLeft[term.Value] == 1 ? 1 : 0) - (isHeld[term.Value] ? 0 : 1))
        + (usesLeft[value] == 0 ? 1 : 0);
}
