namespace MultiphaseVsd.Input;

/// <summary>
/// What a command chose and what it warns of, for standard error. It is held back until the command has succeeded, so that
/// wrong input gives one line and no more; or until a terminal is shown progress.
/// </summary>
/// <param name="error">Standard error.</param>
/// <param name="isTerminal">Whether a person is watching it.</param>
internal sealed class UserMessages(TextWriter error, bool isTerminal)
{
    private const int MillisecondsBetweenUpdates = 500;

    private readonly List<string> held = [];
    private long lastUpdate = Environment.TickCount64;
    private int progressLength;

    public void Tell(string text) => held.Add("vsd: " + text);

    public void Warn(string text) => Tell("warning: " + text);

    /// <summary>Shows how far a long run has come, on a line that the next text replaces.</summary>
    public void Progress(string text)
    {
        if (isTerminal && Environment.TickCount64 - lastUpdate >= MillisecondsBetweenUpdates)
        {
            Flush();
            Write("vsd: " + text);
            (lastUpdate, progressLength) = (Environment.TickCount64, text.Length + 5);
        }
    }

    public void Flush()
    {
        if (progressLength > 0)
        {
            Write($"\r{new string(' ', progressLength)}\r");
            progressLength = 0;
        }

        held.ForEach(line => Write(line.ReplaceLineEndings(" ") + error.NewLine));
        held.Clear();
    }

    /// <summary>Writes the one line of a failure, in place of all that was held back.</summary>
    public void Fail(string text)
    {
        held.Clear();
        Tell(text);
        Flush();
    }

    private void Write(string text)
    {
        try
        {
            error.Write(text);
        }
        catch (Exception failure) when (SystemErrors.WhyNotWritten(failure) is not null)
        {
            // There is nowhere left to report this. The result and the exit code are still right.
        }
    }
}
