using System.Runtime.CompilerServices;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;
using MultiphaseVsd.Recordings.Tables;

namespace MultiphaseVsd.Recordings.Printing;

/// <summary>
/// Converts a tiny table. Most of a short run goes to compiling the program, and so a second core can do its share of that
/// while the first is still reading the command line.
/// </summary>
internal static class Rehearsal
{
    private static ReadOnlySpan<byte> Table => "time,a,b,c,theta\n0.0,1.0,-0.5,-0.5,0.0\n0.5,2.0,-1.0,-1.0,0.0\n"u8;

    /// <summary>Nothing waits for it, and it shares no data with the real run.</summary>
    public static void Start()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
        {
            Task.Run(() => Run(TextWriter.Null));
        }
    }

    public static void Run(TextWriter output)
    {
        var messages = new UserMessages(TextWriter.Null, isTerminal: false);
        using var stream = new PeekedStream(new MemoryStream(Table.ToArray()));
        using var table = new TextTable(stream, encoding: null, messages);
        var transform = new Transform(new() { Phases = 3 });
        var recording = new Recording(table, new() { Angle = "theta" }, transform, Shape.Abc, messages);
        new ConvertedCsv(recording, transform, Shape.Dq).Write(output);
    }
}
