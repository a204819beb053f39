using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings.Printing;

/// <summary>
/// Writes a recording in another frame. While one block of samples is read, those before it are printed and written on other
/// threads. Blocks are used again, so the memory stays the same.
/// </summary>
internal sealed class ConvertedCsv(Recording recording, Transform transform, Shape target)
{
    /// <summary>Enough that no thread runs dry while another has to wait for a core.</summary>
    private const int BlocksAtOnce = 16;

    private readonly ScalarGraph graph = ScalarGraph.Exact(new ConversionGraphs(transform).Of(new(recording.Frame, target)));

    public void Write(TextWriter output)
    {
        // A fault among the first rows then leaves no lone header.
        var block = NewBlock();
        var isFilled = block.Fill();
        output.Write(string.Join(',', Header()) + "\n");

        var busy = new Queue<Task<RowBlock>>();
        var last = Task.CompletedTask;
        try
        {
            for (; isFilled; isFilled = block.Fill())
            {
                var writing = WriteAfter(last, block, output);
                busy.Enqueue(writing);
                last = writing;
                block = busy.Count < BlocksAtOnce ? NewBlock() : busy.Dequeue().GetAwaiter().GetResult();
            }
        }
        finally
        {
            // Even after a broken row, no thread may go on writing.
            last.GetAwaiter().GetResult();
        }
    }

    /// <summary>Prints a block, and writes it once the one before has been written. It is then free.</summary>
    private static async Task<RowBlock> WriteAfter(Task before, RowBlock block, TextWriter output)
    {
        var text = await Task.Run(block.Print).ConfigureAwait(false);
        await before.ConfigureAwait(false);
        output.Write(text.Span);
        return block;
    }

    /// <summary>The fields' names are identifiers, so none needs quotes or can be a formula.</summary>
    private List<string> Header()
    {
        List<string> names = [.. transform.Names[target]];
        if (recording.HasTime)
        {
            names.Insert(0, "Time");
        }

        if (recording.Choice.Angle is not null)
        {
            names.Add("Theta");
        }

        return names;
    }

    private RowBlock NewBlock() => new(recording, graph, transform.IsSingle);
}
