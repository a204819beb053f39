using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Comtrade;

/// <summary>Reads the samples of a record. Each is its number, its stamp, the analog channels and the digital ones.</summary>
internal sealed class ComtradeRows(Configuration configuration, ByteReader data, int[] columns, UserMessages messages)
    : IRowReader
{
    private const int NumberAt = 0;
    private const int StampAt = 1;
    private const int ChannelsAt = 2;

    /// <summary>DOS programs end a file with Ctrl-Z, and recorders may fill up a block.</summary>
    private static ReadOnlySpan<byte> Padding => "\u001A\0 \t\r\n"u8;

    private readonly double[] fields = new double[ChannelsAt + configuration.Channels.Count];
    private readonly SampleTimes times = new(configuration);
    private readonly double missing = configuration.Missing;
    private readonly int valueBytes = configuration.Form == DataForm.Binary ? sizeof(short) : sizeof(int);
    private double lastNumber = double.NaN;
    private long count;

    public string Place => $"sample {count}";

    public double? Share => (double)count / configuration.Samples;

    private int SampleBytes =>
        (2 * sizeof(uint)) + (configuration.Channels.Count * valueBytes) + ((configuration.DigitalChannels + 15) / 16 * 2);

    public bool TryRead(Span<double> values)
    {
        var sample = configuration.Form == DataForm.Ascii ? NextLine() : data.Read(SampleBytes);
        if (count == configuration.Samples)
        {
            if (times.Gaps is { } gaps)
            {
                messages.Warn($"the time stamps jump ahead of the sample rate {gaps}. The time has those gaps.");
            }

            if (!sample.Trim(Padding).IsEmpty)
            {
                messages.Warn(
                    $"the data go on after the {count:N0} samples that the configuration states. The rest is left out.");
            }

            return false;
        }

        count++;
        if (!(configuration.Form == DataForm.Ascii ? TryParse(sample) : TryUnpack(sample)))
        {
            throw Fault($"the data end here, but the configuration states {configuration.Samples:N0} samples");
        }

        RequireNextNumber();
        var time = times.Next(fields[StampAt]);
        for (var index = 0; index < columns.Length; index++)
        {
            values[index] = columns[index] == configuration.Channels.Count ? time : Scaled(columns[index]);
        }

        return true;
    }

    private double Scaled(int channel)
    {
        var stored = fields[ChannelsAt + channel];
        var value = (configuration.Channels[channel].Factor * stored) + configuration.Channels[channel].Offset;
        var isMissing = stored == missing || configuration.Channels[channel].IsMissing(stored);
        return isMissing || !double.IsFinite(value) ? double.NaN : value;
    }

    /// <summary>
    /// This shows lost samples, and data that are another record's. Some recorders do not count, or start again.
    /// </summary>
    private void RequireNextNumber()
    {
        var number = fields[NumberAt];
        if (number > 1 && Math.Abs(number - lastNumber - 0.5) > 0.5 && (configuration.HasRates || number < lastNumber))
        {
            throw Fault($"its number is {number}, after {lastNumber}, so samples are lost or the files do not belong together");
        }

        lastNumber = number;
    }

    private ReadOnlySpan<byte> NextLine()
    {
        ReadOnlySpan<byte> line;
        while (data.TryReadLine(out line) && line.Trim(Padding).IsEmpty)
        {
        }

        return line.Trim(Padding) is var bare && bare.StartsWith(Encoding.UTF8.Preamble) ? bare[3..] : bare;
    }

    private bool TryParse(ReadOnlySpan<byte> line)
    {
        if (line.IsEmpty)
        {
            return false;
        }

        var (wanted, found) = (fields.Length + configuration.DigitalChannels, line.Count((byte)',') + 1);
        if (found != wanted && !(found == wanted + 1 && line[^1] == ','))
        {
            throw Fault($"it has {Prose.Count(found, "cell")}, but the configuration states {wanted}");
        }

        var cells = line.Split((byte)',');
        for (var index = 0; index < fields.Length && cells.MoveNext(); index++)
        {
            var cell = line[cells.Current].Trim(Padding);
            fields[index] = cell.IsEmpty ? double.NaN
                : int.TryParse(cell, CultureInfo.InvariantCulture, out var whole) ? whole
                : double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value
                : throw Fault($"{Prose.Quote(Encoding.UTF8.GetString(cell))} is no number");
        }

        return true;
    }

    private bool TryUnpack(ReadOnlySpan<byte> sample)
    {
        if (sample.Length < SampleBytes)
        {
            return false;
        }

        var stamp = BinaryPrimitives.ReadUInt32LittleEndian(sample[sizeof(uint)..]);
        (fields[NumberAt], fields[StampAt]) =
            (BinaryPrimitives.ReadUInt32LittleEndian(sample), stamp == uint.MaxValue ? double.NaN : stamp);
        for (var channel = 0; channel < configuration.Channels.Count; channel++)
        {
            var bytes = sample[((2 * sizeof(uint)) + (channel * valueBytes))..];
            fields[ChannelsAt + channel] = configuration.Form switch
            {
                DataForm.Binary => BinaryPrimitives.ReadInt16LittleEndian(bytes),
                DataForm.Binary32 => BinaryPrimitives.ReadInt32LittleEndian(bytes),
                _ => (double)BinaryPrimitives.ReadSingleLittleEndian(bytes),
            };
        }

        return true;
    }

    private InputException Fault(string cause) =>
        new($"{Place} of the COMTRADE record: {cause}. Fetch the record again from its recorder.");
}
