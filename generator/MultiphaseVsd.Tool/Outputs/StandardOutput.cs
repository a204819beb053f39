using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Outputs;

/// <summary>Standard output, which the shell may have sent to a file.</summary>
internal sealed class StandardOutput : Destination
{
    private readonly Streams streams;

    /// <summary>Checks that it is none of the other files.</summary>
    public StandardOutput(Streams streams, IEnumerable<UsedFile> others)
    {
        this.streams = streams;
        if (others.FirstOrDefault(As("the result").IsSameAs) is { } same)
        {
            throw new InputException($"standard output is {same.Role}. Send it to another file.");
        }
    }

    public override UsedFile As(string role) => new(role, streams.OutputFile);

    protected override void Open(Action<TextWriter> write) => write(streams.Output);

    protected override InputException Unwritable(string cause) =>
        new($"cannot write to standard output: {cause}. Name a file with --output, where there is room.");
}
