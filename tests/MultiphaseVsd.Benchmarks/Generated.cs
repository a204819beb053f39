using static System.Runtime.InteropServices.MemoryMarshal;

namespace MultiphaseVsd.Benchmarks;

public enum Layout
{
    OneSample,
    Structs,
    Planar,
}

public enum Target
{
    /// <summary>From phases to α-β.</summary>
    AlphaBeta,

    /// <summary>From phases to d-q.</summary>
    Dq,

    /// <summary>From α-β to d-q.</summary>
    Park,
}

internal delegate void Conversion(ReadOnlySpan<float> source, ReadOnlySpan<float> theta, Span<float> destination);

/// <summary>
/// One winding's generated code, behind one signature. Each call is written out, so that the JIT treats it as a user's.
/// </summary>
/// <param name="Matrix">The forward matrix.</param>
/// <param name="ToAlphaBeta">The conversion for each <see cref="Layout"/>.</param>
/// <param name="ToDq">The same with the rotation.</param>
/// <param name="ParkStructs">The rotation alone, of structs.</param>
/// <param name="ParkPlanar">The rotation alone, of rows.</param>
internal sealed record Generated(
    float[] Matrix, Conversion[] ToAlphaBeta, Conversion[] ToDq, Conversion ParkStructs, Conversion ParkPlanar)
{
    public Conversion this[Layout layout, Target target] => target switch
    {
        Target.AlphaBeta => ToAlphaBeta[(int)layout],
        Target.Dq => ToDq[(int)layout],
        _ => layout == Layout.Planar ? ParkPlanar : ParkStructs,
    };

    public static Generated For(int phases) => phases switch
    {
        3 => new(
            [.. W3.ForwardMatrix],
            [
                (s, _, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W3.AlphaBeta>(d);
                    foreach (ref readonly var x in Cast<float, W3.Abc>(s)) { to[i++] = W3.ToAlphaBeta(in x); }
                },
                (s, _, d) => W3.ToAlphaBeta(Cast<float, W3.Abc>(s), Cast<float, W3.AlphaBeta>(d)),
                (s, _, d) => W3.Planar.AbcToAlphaBeta(s, d),
            ],
            [
                (s, t, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W3.Dq>(d);
                    foreach (ref readonly var x in Cast<float, W3.Abc>(s)) { to[i] = W3.ToDq(in x, t[i++]); }
                },
                (s, t, d) => W3.ToDq(Cast<float, W3.Abc>(s), t, Cast<float, W3.Dq>(d)),
                W3.Planar.AbcToDq,
            ],
            (s, t, d) => W3.ToDq(Cast<float, W3.AlphaBeta>(s), t, Cast<float, W3.Dq>(d)),
            W3.Planar.AlphaBetaToDq),
        6 => new(
            [.. W6.ForwardMatrix],
            [
                (s, _, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W6.AlphaBeta>(d);
                    foreach (ref readonly var x in Cast<float, W6.Abc>(s)) { to[i++] = W6.ToAlphaBeta(in x); }
                },
                (s, _, d) => W6.ToAlphaBeta(Cast<float, W6.Abc>(s), Cast<float, W6.AlphaBeta>(d)),
                (s, _, d) => W6.Planar.AbcToAlphaBeta(s, d),
            ],
            [
                (s, t, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W6.Dq>(d);
                    foreach (ref readonly var x in Cast<float, W6.Abc>(s)) { to[i] = W6.ToDq(in x, t[i++]); }
                },
                (s, t, d) => W6.ToDq(Cast<float, W6.Abc>(s), t, Cast<float, W6.Dq>(d)),
                W6.Planar.AbcToDq,
            ],
            (s, t, d) => W6.ToDq(Cast<float, W6.AlphaBeta>(s), t, Cast<float, W6.Dq>(d)),
            W6.Planar.AlphaBetaToDq),
        9 => new(
            [.. W9.ForwardMatrix],
            [
                (s, _, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W9.AlphaBeta>(d);
                    foreach (ref readonly var x in Cast<float, W9.Abc>(s)) { to[i++] = W9.ToAlphaBeta(in x); }
                },
                (s, _, d) => W9.ToAlphaBeta(Cast<float, W9.Abc>(s), Cast<float, W9.AlphaBeta>(d)),
                (s, _, d) => W9.Planar.AbcToAlphaBeta(s, d),
            ],
            [
                (s, t, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W9.Dq>(d);
                    foreach (ref readonly var x in Cast<float, W9.Abc>(s)) { to[i] = W9.ToDq(in x, t[i++]); }
                },
                (s, t, d) => W9.ToDq(Cast<float, W9.Abc>(s), t, Cast<float, W9.Dq>(d)),
                W9.Planar.AbcToDq,
            ],
            (s, t, d) => W9.ToDq(Cast<float, W9.AlphaBeta>(s), t, Cast<float, W9.Dq>(d)),
            W9.Planar.AlphaBetaToDq),
        15 => new(
            [.. W15.ForwardMatrix],
            [
                (s, _, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W15.AlphaBeta>(d);
                    foreach (ref readonly var x in Cast<float, W15.Abc>(s)) { to[i++] = W15.ToAlphaBeta(in x); }
                },
                (s, _, d) => W15.ToAlphaBeta(Cast<float, W15.Abc>(s), Cast<float, W15.AlphaBeta>(d)),
                (s, _, d) => W15.Planar.AbcToAlphaBeta(s, d),
            ],
            [
                (s, t, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W15.Dq>(d);
                    foreach (ref readonly var x in Cast<float, W15.Abc>(s)) { to[i] = W15.ToDq(in x, t[i++]); }
                },
                (s, t, d) => W15.ToDq(Cast<float, W15.Abc>(s), t, Cast<float, W15.Dq>(d)),
                W15.Planar.AbcToDq,
            ],
            (s, t, d) => W15.ToDq(Cast<float, W15.AlphaBeta>(s), t, Cast<float, W15.Dq>(d)),
            W15.Planar.AlphaBetaToDq),
        31 => new(
            [.. W31.ForwardMatrix],
            [
                (s, _, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W31.AlphaBeta>(d);
                    foreach (ref readonly var x in Cast<float, W31.Abc>(s)) { to[i++] = W31.ToAlphaBeta(in x); }
                },
                (s, _, d) => W31.ToAlphaBeta(Cast<float, W31.Abc>(s), Cast<float, W31.AlphaBeta>(d)),
                (s, _, d) => W31.Planar.AbcToAlphaBeta(s, d),
            ],
            [
                (s, t, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W31.Dq>(d);
                    foreach (ref readonly var x in Cast<float, W31.Abc>(s)) { to[i] = W31.ToDq(in x, t[i++]); }
                },
                (s, t, d) => W31.ToDq(Cast<float, W31.Abc>(s), t, Cast<float, W31.Dq>(d)),
                W31.Planar.AbcToDq,
            ],
            (s, t, d) => W31.ToDq(Cast<float, W31.AlphaBeta>(s), t, Cast<float, W31.Dq>(d)),
            W31.Planar.AlphaBetaToDq),
        90 => new(
            [.. W90.ForwardMatrix],
            [
                (s, _, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W90.AlphaBeta>(d);
                    foreach (ref readonly var x in Cast<float, W90.Abc>(s)) { to[i++] = W90.ToAlphaBeta(in x); }
                },
                (s, _, d) => W90.ToAlphaBeta(Cast<float, W90.Abc>(s), Cast<float, W90.AlphaBeta>(d)),
                (s, _, d) => W90.Planar.AbcToAlphaBeta(s, d),
            ],
            [
                (s, t, d) =>
                {
                    var i = 0;
                    var to = Cast<float, W90.Dq>(d);
                    foreach (ref readonly var x in Cast<float, W90.Abc>(s)) { to[i] = W90.ToDq(in x, t[i++]); }
                },
                (s, t, d) => W90.ToDq(Cast<float, W90.Abc>(s), t, Cast<float, W90.Dq>(d)),
                W90.Planar.AbcToDq,
            ],
            (s, t, d) => W90.ToDq(Cast<float, W90.AlphaBeta>(s), t, Cast<float, W90.Dq>(d)),
            W90.Planar.AlphaBetaToDq),
        _ => throw new ArgumentOutOfRangeException(nameof(phases)),
    };
}
