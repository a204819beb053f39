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

        // Where one phase goes settles the turn. A phase at 0° or opposite, if there is one, leaves the turns exact.
        var reference = healthy.OrderByDescending(phasor => Math.Abs(phasor.Real)).First();
        reference *= reference.Real < 0 ? -1 : 1;
        List<Complex> places = [];
        foreach (var place in healthy.SelectMany(phasor => Signs.Select(sign => sign * phasor))
            .Where(place => !places.Any(known => Same(known, place))))
        {
            places.Add(place);
        }

        var groups = plan.Neutrals.Groups is [_, ..] neutrals ? neutrals : [.. healthy.Select((_, phase) => new[] { phase })];
        var candidates = places.SelectMany(place => new Symmetry[]
        {
            new(place * Complex.Conjugate(reference), mirrored: false, healthy.Count),
            new(place * reference, mirrored: true, healthy.Count),
        });
        return [.. candidates.Where(symmetry => symmetry.TryMatch(healthy, groups))];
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
