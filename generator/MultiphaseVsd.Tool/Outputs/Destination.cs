using System.Text;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Outputs;

/// <summary>Where a text goes. Making one checks that it can go there, before any work is done.</summary>
internal abstract class Destination
{
    /// <summary>The file, so that a further output can keep clear of it.</summary>
    public abstract UsedFile As(string role);

    /// <summary>Writes a text. A pipe that closes ends the command, since its reader has all that it wants.</summary>
    public void Write(Action<TextWriter> write) => Open(writer => write(new Checked(writer, this, outlivesPipe: false)));

    /// <summary>
    /// Writes a text and then a second one, which may follow from the first. A file is replaced only once both are complete, and
    /// a pipe that closes does not keep the other text from being written.
    /// </summary>
    public void Write(Action<TextWriter> write, Destination? second, Func<string> secondText)
    {
        if (second is null)
        {
            Write(write);
            return;
        }

        Open(writer =>
        {
            write(new Checked(writer, this, outlivesPipe: true));
            second.Open(other => new Checked(other, second, outlivesPipe: true).Write(secondText()));
        });
    }

    protected abstract void Open(Action<TextWriter> write);

    protected abstract InputException Unwritable(string cause);

    /// <summary>Blames the destination for what fails in writing, and for nothing that fails between two writes.</summary>
    private sealed class Checked(TextWriter inner, Destination destination, bool outlivesPipe) : TextWriter
    {
        private bool isClosed;

        public override Encoding Encoding => inner.Encoding;

        public override void Write(char value) => Write([value]);

        public override void Write(string? value) => Write(value.AsSpan());

        public override void Write(ReadOnlySpan<char> buffer)
        {
            try
            {
                inner.Write(isClosed ? [] : buffer);
            }
            catch (Exception error) when (SystemErrors.IsClosedPipe(error) && outlivesPipe)
            {
                isClosed = true;
            }
            catch (Exception error) when (!SystemErrors.IsClosedPipe(error) && SystemErrors.WhyNotWritten(error) is { } cause)
            {
                throw destination.Unwritable(cause);
            }
        }
    }
}
