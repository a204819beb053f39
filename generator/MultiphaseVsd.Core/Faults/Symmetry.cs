using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Faults;

/// <summary>
/// A rotation or reflection of the α-β plane that takes every phase to a phase or its negative, and every neutral to a
/// neutral. It takes the optimum of one fault to the optimum of another.
/// </summary>
internal sealed class Symmetry(Complex turn, bool mirrored, int phases)
{
    private static readonly int[] Signs = [1, -1];

    private readonly (int Phase, int Sign)[] images = new (int, int)[phases];

    public static List<Symmetry> AllOf(FaultPlan plan)
    {
        var healthy = plan.Healthy;

        // Some phase lies at 0° or opposite, so where it goes is the turn.
        List<Complex> turns = [];
        foreach (var turn in healthy.SelectMany(phasor => Signs.Select(sign => sign * phasor))
            .Where(turn => !turns.Any(known => Same(known, turn))))
        {
            turns.Add(turn);
        }

        var groups = plan.Neutrals.Groups is [_, ..] neutrals ? neutrals : [.. healthy.Select((_, phase) => new[] { phase })];
        return
        [
            .. turns.SelectMany(
                turn => new Symmetry[] { new(turn, mirrored: false, healthy.Count), new(turn, mirrored: true, healthy.Count) })
                .Where(symmetry => symmetry.TryMatch(healthy, groups)),
        ];
    }

    public ulong Apply(ulong open) =>
        images.Select((image, phase) => ((open >> phase) & 1) << image.Phase).Aggregate((all, bit) => all | bit);

    public Complex[] Apply(Complex[] currents)
    {
        var result = new Complex[currents.Length];
        for (var phase = 0; phase < currents.Length; phase++)
        {
            result[images[phase].Phase] = images[phase].Sign * Move(currents[phase]);
        }

        return result;
    }

    private static bool Same(Complex left, Complex right) => (left - right).Norm() < 1e-29;

    private Complex Move(Complex phasor) => turn * (mirrored ? Complex.Conjugate(phasor) : phasor);

    /// <summary>Groups that fit the same place are interchangeable, so the first fit will do.</summary>
    private bool TryMatch(IReadOnlyList<Complex> healthy, IReadOnlyList<int[]> groups)
    {
        var free = groups.ToList();
        return groups.All(group =>
            free.Find(place => Signs.Any(sign => TryPlace(healthy, group, [.. place], sign))) is { } found && free.Remove(found));
    }

    private bool TryPlace(IReadOnlyList<Complex> healthy, int[] group, List<int> free, int sign) => group.All(phase =>
    {
        var index = free.FindIndex(other => Same(healthy[other], sign * Move(healthy[phase])));
        if (index >= 0)
        {
            images[phase] = (free[index], sign);
            free.RemoveAt(index);
        }

        return index >= 0;
    });
}
