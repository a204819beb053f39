using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Sources;

/// <summary>Room on disk, for what would otherwise fill the memory.</summary>
internal sealed class TemporaryFile : FileStream
{
    /// <summary>It has no buffer of its own, so it can fail only where it is written.</summary>
    private TemporaryFile(string path)
        : base(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0)
    {
        // The open file outlives its name, and so goes however the process ends.
        File.Delete(path);
    }

    public static Stream Create()
    {
        try
        {
            return new BufferedStream(new TemporaryFile(Path.GetTempFileName()), 1 << 16);
        }
        catch (Exception error) when (SystemErrors.WhyNotWritten(error) is { } cause)
        {
            throw NoRoom(cause);
        }
    }

    /// <summary>In a derived class, every other way to write comes here.</summary>
    public override void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            base.Write(buffer, offset, count);
        }
        catch (Exception error) when (SystemErrors.WhyNotWritten(error) is { } cause)
        {
            throw NoRoom(cause);
        }
    }

    private static InputException NoRoom(string cause) => new(
        $"cannot write a temporary file in '{Path.GetTempPath()}': {cause}. " +
        $"Set {(OperatingSystem.IsWindows() ? "TMP" : "TMPDIR")} to a folder that has room for the recording.");
}
