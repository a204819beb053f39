using System;
using System.Diagnostics;

/// <summary>Times phases to d-q on whichever runtime runs it. hosts.sh builds it, beside a class W.</summary>
static class Hosts
{
    const int Samples = 1000;

    static readonly W.Abc[] Phases = new W.Abc[Samples];
    static readonly W.Dq[] Rotating = new W.Dq[Samples];
    static readonly float[] Theta = new float[Samples];
    static readonly float[] PhaseRows = new float[W.PhaseCount * Samples];
    static readonly float[] RotatingRows = new float[W.PhaseCount * Samples];

    static void Main(string[] arguments)
    {
        for (var sample = 0; sample < Samples; sample++)
        {
            Theta[sample] = sample % 200 * (float)Math.PI / 100;
        }

        var firstCall = Seconds(Structs, calls: 1);
        Console.WriteLine(
            "| {0} | {1:F1} | {2:F1} | {3:F1} | {4:F0} |",
            arguments[0], Nanoseconds(OneByOne), Nanoseconds(Structs), Nanoseconds(Planar), 1e3 * firstCall);
    }

    static void OneByOne()
    {
        W.Abc[] phases = Phases;
        W.Dq[] rotating = Rotating;
        for (var sample = 0; sample < phases.Length; sample++)
        {
            rotating[sample] = W.ToDq(in phases[sample], Theta[sample]);
        }
    }

    static void Structs() => W.ToDq(Phases, Theta, Rotating);

    static void Planar() => W.Planar.AbcToDq(PhaseRows, Theta, RotatingRows);

    /// <summary>For each sample, in the fastest round of a second.</summary>
    static double Nanoseconds(Action convert)
    {
        const int Calls = 10;
        var best = double.MaxValue;
        for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 1000;)
        {
            best = Math.Min(best, Seconds(convert, Calls));
        }

        return 1e9 * best / Calls / Samples;
    }

    static double Seconds(Action convert, int calls)
    {
        var start = Stopwatch.GetTimestamp();
        for (var call = 0; call < calls; call++)
        {
            convert();
        }

        return (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
    }
}
