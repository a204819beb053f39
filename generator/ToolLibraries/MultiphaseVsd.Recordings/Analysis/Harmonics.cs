using System.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>A plane holds each of these times exp(±ihθ), by order h from 0. Order 0 is under forward.</summary>
internal sealed record PlaneHarmonics(string Name, int Row, Complex[] Forward, Complex[] Backward)
{
    public double Largest => Forward.Concat(Backward).Max(phasor => phasor.Magnitude);
}

/// <summary>A single axis holds the real part of each of these times exp(ihθ), by order h from 0.</summary>
internal sealed record AxisHarmonics(string Name, Complex[] Phasors)
{
    public double Largest => Phasors.Max(phasor => phasor.Magnitude);
}

/// <summary>What a recording holds in each plane and on each axis.</summary>
internal sealed class Harmonics
{
    /// <summary>Takes the phases' coefficients to the components. The fit is linear, so that can be done afterwards.</summary>
    /// <param name="transform">The winding.</param>
    /// <param name="phases">For each phase, the coefficients of all orders to list.</param>
    /// <param name="isThetaFree">Whether θ has no zero of its own, and so starts with the fundamental.</param>
    public Harmonics(Transform transform, Complex[][] phases, bool isThetaFree)
    {
        var change = new FrameChange(transform, new(Shape.Abc, Shape.AlphaBeta));
        var byOrder = phases[0].Select((_, order) => change.Apply([.. phases.Select(phase => phase[order])])).ToList();
        var groups = ComponentGroup.AllOf(transform);

        // With a plane for each set, the first set may be the one that is switched off.
        var first = groups[..(transform.Options.Planes == Core.Windings.Planes.PerSet ? transform.Winding.Sets : 1)];
        Fundamental = first.Max(plane => Math.Max(plane.Forward(byOrder[1]).Magnitude, plane.Backward(byOrder[1]).Magnitude));
        if (isThetaFree)
        {
            var forward = first.Aggregate(Complex.Zero, (sum, plane) => sum + plane.Forward(byOrder[1]));
            var backward = first.Aggregate(Complex.Zero, (sum, plane) => sum + plane.Backward(byOrder[1]));
            var lead = forward.Magnitude >= backward.Magnitude ? forward.Phase : -backward.Phase;
            byOrder = [.. byOrder.Select((all, order) =>
                Array.ConvertAll(all, c => c * Complex.FromPolarCoordinates(1, -order * lead)))];
        }

        Planes = [.. groups.Where(group => group.IsPlane).Select(plane => new PlaneHarmonics(
            plane.Name, plane.Row, [.. byOrder.Select(plane.Forward)], [0, .. byOrder.Skip(1).Select(plane.Backward)]))];
        Axes = [.. groups.Where(group => !group.IsPlane).Select(axis => new AxisHarmonics(
            axis.Name,
                [.. byOrder.Select((components, order) => order == 0 ? components[axis.Row].Real : 2 * components[axis.Row])]))];
    }

    public List<PlaneHarmonics> Planes { get; }

    public List<AxisHarmonics> Axes { get; }

    /// <summary>The amplitude of order 1 in α-β, in the sense in which it is larger.</summary>
    public double Fundamental { get; }
}
