using System.Runtime.InteropServices;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>A file that is replaced whole or not at all. Making one checks that it can be, before any work is done.</summary>
internal sealed class OutputFile
{
    private static readonly PosixSignal[] Interruptions = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    private readonly string flag;
    private readonly string path;
    private readonly FileInfo target;

    /// <summary>Checks the file.</summary>
    /// <param name="flag">The option that names it.</param>
    /// <param name="path">Its path.</param>
    /// <param name="others">The files that it must not be, by what they are. A path is null if there is no such file.</param>
    public OutputFile(string flag, string path, params IEnumerable<(string Role, string? Path)> others)
    {
        (this.flag, this.path) = (flag, path);
        try
        {
            target = Resolve(path);
            var same = others.FirstOrDefault(
                other => other.Path is not (null or "" or "-") && Resolve(other.Path).FullName == target.FullName);
            if ((same.Role is null ? FindObstacle() : $"it is {same.Role}") is { } obstacle)
            {
                throw new InputException($"{flag}: cannot write '{path}': {obstacle}. Name another file.");
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unwritable(error);
        }
    }

    private bool IsDevice => new[] { Path.GetFullPath(path), target.FullName }.Any(name =>
        name.StartsWith("/proc/", StringComparison.Ordinal)
        || (name.StartsWith("/dev/", StringComparison.Ordinal) && !name.StartsWith("/dev/shm/", StringComparison.Ordinal)));

    public void Write(Action<TextWriter> write)
    {
        try
        {
            using var direct = OpenDeviceOrPipe();
            if (direct is null)
            {
                Replace(write);
            }
            else
            {
                write(Streams.Writer(direct));
            }
        }
        catch (Exception error) when (IsFailureToWrite(error) && !Streams.IsClosedPipe(error))
        {
            throw Unwritable(error);
        }
    }

    /// <summary>The last kind is how .NET reports a file that has outgrown its file system.</summary>
    private static bool IsFailureToWrite(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    private static FileInfo Resolve(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
    }

    private InputException Unwritable(Exception error) =>
        new($"{flag}: cannot write '{path}': {error.Message.TrimEnd('.')}. Name a file that you may write, where there is room.");

    private string? FindObstacle() => target switch
    {
        _ when Directory.Exists(target.FullName) => "it is a folder",
        { Directory: not { Exists: true } } => "its folder does not exist",
        { Exists: true, IsReadOnly: true } => "it is read-only",
        _ => null,
    };

    /// <summary>These must not be replaced by a file. A named pipe looks like an empty file until it is opened.</summary>
    private FileStream? OpenDeviceOrPipe()
    {
        if (!IsDevice && target is not { Exists: true, Length: 0 })
        {
            return null;
        }

        var stream = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (IsDevice || !stream.CanSeek)
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private void Replace(Action<TextWriter> write)
    {
        var draft = Path.Combine(target.DirectoryName!, "." + Path.GetRandomFileName());
        var cleanUps = Array.ConvertAll(Interruptions, signal => PosixSignalRegistration.Create(signal, _ => File.Delete(draft)));
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0))
            {
                write(Streams.Writer(stream));
            }

            if (target.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, target.UnixFileMode);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
            Array.ForEach(cleanUps, cleanUp => cleanUp.Dispose());
        }
    }
}
