using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>
/// A program as the tables that the runtime's <c>TableKernel</c> reads, with a slot reused once its value is dead.
/// </summary>
internal sealed record SlotProgram(int Slots, IReadOnlyList<int> Code, IReadOnlyList<Real> Coefficients)
{
    public static SlotProgram Of(KernelProgram program)
    {
        // The matrix is regular, so no output is zero and no two are the same value.
        var outputs = program.Outputs.Select(output => output!.Value).ToList();
        var usesLeft = new int[program.Inputs + program.Steps.Count];
        var terms = program.Steps.SelectMany(step => step).ToList();
        foreach (var value in terms.Select(term => term.Value).Concat(outputs))
        {
            usesLeft[value]++;
        }

        var slotOf = Enumerable.Range(0, program.Inputs).ToList();
        var free = new Stack<int>();
        var slots = program.Inputs;
        List<int> code = [];
        foreach (var step in program.Steps)
        {
            foreach (var term in step)
            {
                if (--usesLeft[term.Value] == 0)
                {
                    free.Push(slotOf[term.Value]);
                }
            }

            var slot = free.Count > 0 ? free.Pop() : slots++;
            slotOf.Add(slot);
            code.AddRange([slot, step.Length, .. step.Select(term => slotOf[term.Value])]);
        }

        return new(slots, [.. outputs.Select(output => slotOf[output]), .. code], [.. terms.Select(term => term.Coefficient)]);
    }
}
