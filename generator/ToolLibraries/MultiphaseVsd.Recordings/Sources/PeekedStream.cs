namespace MultiphaseVsd.Recordings.Sources;

/// <summary>A file or a pipe whose first bytes can be looked at, and are then read all the same.</summary>
internal sealed class PeekedStream : ReadOnlyStream
{
    private const int BytesToPeek = 2048;

    private readonly Stream inner;
    private readonly byte[] start;
    private int position;
    private Stream? copy;

    public PeekedStream(Stream inner)
    {
        this.inner = inner;
        var bytes = new byte[BytesToPeek];
        start = bytes[..inner.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }

    public ReadOnlySpan<byte> Start => start;

    public override double? Share => inner.CanSeek && inner.Length > 0 ? (double)inner.Position / inner.Length : null;

    public override int Read(Span<byte> buffer)
    {
        var count = Math.Min(buffer.Length, start.Length - position);
        start.AsSpan(position, count).CopyTo(buffer);
        position += count;
        return count > 0 ? count : inner.Read(buffer);
    }

    /// <summary>All bytes, to be read in any order. Those of a pipe are copied to a temporary file.</summary>
    public Stream ToSeekable()
    {
        if (inner is not FileStream { CanSeek: true })
        {
            CopyTo(copy = TemporaryFile.Create());
        }

        var whole = copy ?? inner;
        whole.Position = 0;
        return copy is null ? new BufferedStream(whole) : whole;
    }

    protected override void Dispose(bool disposing)
    {
        copy?.Dispose();
        inner.Dispose();
        base.Dispose(disposing);
    }
}
