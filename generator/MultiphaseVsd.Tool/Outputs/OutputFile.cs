using System.Runtime.InteropServices;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Outputs;

/// <summary>A file that is replaced whole or not at all; or a device or a pipe, which is written as it is.</summary>
internal sealed class OutputFile : Destination
{
    private static readonly PosixSignal[] Interruptions = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    private readonly string flag;
    private readonly string path;
    private readonly FileInfo target;

    /// <summary>Checks the file.</summary>
    /// <param name="flag">The option that names it.</param>
    /// <param name="path">Its path.</param>
    /// <param name="others">The files that it must not be.</param>
    public OutputFile(string flag, string path, IEnumerable<UsedFile> others)
    {
        (this.flag, this.path) = (flag, path);
        target = Attempt(() => new FileInfo(RealPath.Of(path)));
        if (Attempt(() => FindObstacle(others)) is { } obstacle)
        {
            throw new InputException($"{flag}: cannot write '{path}': {obstacle}. Name another file.");
        }
    }

    private bool IsDevice => RealPath.IsDevice(RealPath.ToOpen(path)) || RealPath.IsDevice(target.FullName);

    /// <summary>A named pipe looks like an empty file until it is opened.</summary>
    private bool MayBeStream => IsDevice || target is { Exists: true, Length: 0 };

    public override UsedFile As(string role) => new(role, FileIdentity.Of(path), path);

    protected override void Open(Action<TextWriter> write)
    {
        using var direct = MayBeStream ? Attempt(OpenDeviceOrPipe) : null;
        if (direct is null)
        {
            Replace(write);
        }
        else
        {
            write(Streams.Writer(direct));
        }
    }

    protected override InputException Unwritable(string cause) =>
        new($"{flag}: cannot write '{path}': {cause}. Name a file that you may write, where there is room.");

    private T Attempt<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (SystemErrors.IsInUse(error))
        {
            throw new InputException(
                $"{flag}: cannot write '{path}': it is open in another program, such as Excel. " +
                "Close it there, or name another file.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unwritable(error is UnauthorizedAccessException ? "you may not write there" : error.Message.TrimEnd('.'));
        }
    }

    private string? FindObstacle(IEnumerable<UsedFile> others)
    {
        var obstacle = target switch
        {
            _ when others.FirstOrDefault(As("the result").IsSameAs) is { } same => $"it is {same.Role}",
            _ when OperatingSystem.IsWindows() && IsDevice => null,
            _ when Directory.Exists(target.FullName) => "it is a folder",
            { Directory: not { Exists: true } } => "its folder does not exist",
            { Exists: true, IsReadOnly: true } => "it is read-only",
            _ => null,
        };
        if (obstacle is null && !IsDevice)
        {
            TryReplacing();
        }

        return obstacle;
    }

    /// <summary>Throws now what replacing the file would throw after all the work.</summary>
    private void TryReplacing()
    {
        if (OperatingSystem.IsWindows() && target.Exists)
        {
            File.OpenHandle(target.FullName, FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
        }

        if (!MayBeStream)
        {
            File.OpenHandle(NewDraft(), FileMode.CreateNew, FileAccess.Write, options: FileOptions.DeleteOnClose).Dispose();
        }
    }

    private FileStream? OpenDeviceOrPipe()
    {
        var mode = OperatingSystem.IsWindows() ? FileMode.Open : FileMode.Append;
        var stream = new FileStream(RealPath.ToOpen(path), mode, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (IsDevice || !stream.CanSeek)
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private string NewDraft() => Path.Combine(target.DirectoryName!, "." + Path.GetRandomFileName());

    private void Replace(Action<TextWriter> write)
    {
        var draft = NewDraft();
        var cleanUps = Array.ConvertAll(Interruptions, signal => PosixSignalRegistration.Create(signal, _ => File.Delete(draft)));
        try
        {
            using (var stream = Attempt(() => new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 0)))
            {
                write(Streams.Writer(stream));
            }

            Attempt(() => MoveIntoPlace(new(draft)));
        }
        finally
        {
            File.Delete(draft);
            Array.ForEach(cleanUps, cleanUp => cleanUp.Dispose());
        }
    }

    private FileInfo MoveIntoPlace(FileInfo draft)
    {
        if (target.Exists && !OperatingSystem.IsWindows())
        {
            draft.UnixFileMode = target.UnixFileMode;
        }

        draft.MoveTo(target.FullName, overwrite: true);
        return draft;
    }
}
