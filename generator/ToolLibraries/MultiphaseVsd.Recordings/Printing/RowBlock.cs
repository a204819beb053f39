using System.Numerics;
using System.Runtime.CompilerServices;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Recordings.Printing;

/// <summary>Some samples, their results and their text. It is filled again and again, and used by one thread at a time.</summary>
internal sealed class RowBlock
{
    private const int NumbersPerBlock = 1 << 14;

    /// <summary>A double takes up to 24 characters, and its separator one.</summary>
    private const int MostCharactersPerNumber = 25;

    private readonly Recording recording;
    private readonly int length;
    private readonly double[] samples;
    private readonly double[] times;
    private readonly ColumnInterpreter interpreter;
    private readonly double[][] results;
    private readonly ShortestTexts[] columns;
    private readonly char[] text;
    private int rows;

    public RowBlock(Recording recording, ScalarGraph graph, bool isSingle)
    {
        (this.recording, length) = (recording, recording.SampleLength);
        var most = NumbersPerBlock / length / Vector<double>.Count * Vector<double>.Count;
        (samples, times, interpreter) = (new double[most * length], new double[most], new(graph, most));
        results = [.. graph.Outputs.Select((_, field) => interpreter.Output(field))];
        ShortestTexts[] time = recording.HasTime ? [new(times, isSingle: false)] : [];
        ShortestTexts[] theta = recording.Choice.Angle is null ? [] : [new(interpreter.Thetas, isSingle: false)];
        columns = [.. time, .. results.Select(result => new ShortestTexts(result, isSingle)), .. theta];
        text = new char[(most * columns.Length * MostCharactersPerNumber) + DecimalText.Room];
    }

    /// <summary>Reads the next samples. Returns false if there are none.</summary>
    public bool Fill()
    {
        rows = 0;
        while (rows < times.Length && recording.TryRead(samples.AsSpan(rows * length, length)))
        {
            rows++;
        }

        return rows > 0;
    }

    /// <summary>Converts the samples. Their text stays valid until the next is printed.</summary>
    public ReadOnlyMemory<char> Print()
    {
        var gaps = TakeColumns();
        interpreter.Run();

        // A NaN in one channel spoils all results, so that a row with a gap cannot pass for whole.
        foreach (var row in gaps)
        {
            foreach (var result in results)
            {
                result[row] = double.NaN;
            }
        }

        foreach (var column in columns)
        {
            column.FindDigits();
        }

        return text.AsMemory(0, WriteRows());
    }

    /// <summary>Sorts the samples into columns. Returns the rows in which a channel is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> TakeColumns()
    {
        List<int> gaps = [];
        var (inputs, thetas) = (interpreter.Inputs, interpreter.Thetas);
        for (var row = 0; row < rows; row++)
        {
            var sample = samples.AsSpan(row * length, length);
            (times[row], thetas[row]) = (sample[Recording.TimeAt], sample[Recording.ThetaAt]);
            var hasGap = false;
            for (var field = 0; field < inputs.Length; field++)
            {
                inputs[field][row] = sample[Recording.ChannelsAt + field];
                hasGap |= double.IsNaN(sample[Recording.ChannelsAt + field]);
            }

            if (hasGap)
            {
                gaps.Add(row);
            }
        }

        return gaps;
    }

    /// <summary>Returns the length of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int WriteRows()
    {
        var room = text.AsSpan();
        var written = 0;
        for (var row = 0; row < rows; row++)
        {
            foreach (var column in columns)
            {
                written += column.Write(row, room[written..]);
                room[written++] = ',';
            }

            room[written - 1] = '\n';
        }

        return written;
    }
}
