using MultiphaseVsd;

// Nine phase currents in three sets 20° apart: 10 A that lead the rotor by 90°, and 1 A of fifth harmonic.
const float theta = 0.5f;
var currents = new NinePhase.Abc();
for (var phase = 0; phase < NinePhase.PhaseCount; phase++)
{
    var angle = theta - float.DegreesToRadians((20 * (phase / 3)) + (120 * (phase % 3)));
    currents[phase] = (-10 * MathF.Sin(angle)) + MathF.Cos(5 * angle);
}

NinePhase.AlphaBeta stationary = NinePhase.ToAlphaBeta(currents);
NinePhase.Dq rotating = NinePhase.ToDq(stationary, theta);
NinePhase.Abc back = NinePhase.ToAbc(rotating, theta);

Print("Phase currents", NinePhase.PhaseNames, index => currents[index]);
Print("Stationary: the fifth harmonic has a plane of its own", NinePhase.ComponentNames, index => stationary[index]);
Print("Rotating: all 10 A are on the q axis", ["D", "Q", .. NinePhase.ComponentNames.Skip(2)], index => rotating[index]);
Print("And back", NinePhase.PhaseNames, index => back[index]);

var five = FivePhase.ToAlphaBeta(new FivePhase.Abc(1, 0.309017f, -0.809017f, -0.809017f, 0.309017f));
Print("Five phases take one more line", FivePhase.ComponentNames, index => five[index]);

static void Print(string title, IReadOnlyList<string> names, Func<int, float> value)
{
    Console.WriteLine(title);
    Console.WriteLine(string.Concat(names.Select(name => $"{name,8}")));

    // Adding zero turns a rounded −0 into 0.
    Console.WriteLine(string.Concat(names.Select((_, index) => $"{MathF.Round(value(index), 3) + 0f,8:F3}")));
    Console.WriteLine();
}

[VsdTransform(Phases = 9, Asymmetric = true)]
internal static partial class NinePhase;

[VsdTransform(Phases = 5)]
internal static partial class FivePhase;
