using System.Text.RegularExpressions;

namespace MultiphaseVsd.Input;

/// <summary>
/// Finds the file that the system means by a path. .NET goes by the text alone: it strikes out <c>link/..</c>, and takes a
/// relative link from the folder as it was spelled, not from where the link lies. Windows does the same, but Unix does not.
/// </summary>
internal static partial class RealPath
{
    private const int MostLinks = 40;

    /// <summary>The full path of the file itself, and not of a link to it. The file need not exist.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string Of(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            var linksLeft = MostLinks;
            return Walk("", Path.Combine(Environment.CurrentDirectory, path), ref linksLeft);
        }

        // The folders stay as they are. One of them may be a volume's mount point, whose target is no path.
        var file = new FileInfo(path);
        var isLink = !IsDevice(path) && file is { Exists: true, LinkTarget: not null };
        return isLink ? file.ResolveLinkTarget(returnFinalTarget: true)!.FullName : file.FullName;
    }

    /// <summary>A path for .NET to open. Its last part stays as it is, since a link to a pipe leads to no name.</summary>
    public static string ToOpen(string path) => !OperatingSystem.IsWindows() && Path.GetDirectoryName(path) is [_, ..] folder
        ? Path.Combine(Of(folder), Path.GetFileName(path))
        : path;

    /// <summary>Whether a path is in the system's own names for devices and streams, such as /dev/stdout or NUL.</summary>
    public static bool IsDevice(string path) =>
        (OperatingSystem.IsWindows() ? WindowsDevice() : UnixDevice()).IsMatch(Path.GetFullPath(path));

    [GeneratedRegex("^/proc/|^/dev/(?!shm/)")]
    private static partial Regex UnixDevice();

    [GeneratedRegex(@"^\\\\[.?]\\([^\\]+$|pipe\\)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();

    private static string Walk(string folder, string path, ref int linksLeft)
    {
        var current = path.StartsWith('/') ? "/" : folder;
        foreach (var part in path.Split('/'))
        {
            var next = Path.GetFullPath(Path.Combine(current, part));
            if (part == ".." && !Directory.Exists(current))
            {
                throw new DirectoryNotFoundException($"There is no folder '{current}'.");
            }

            if (new FileInfo(next).LinkTarget is { } target)
            {
                next = --linksLeft >= 0 ? Walk(current, target, ref linksLeft) : throw new IOException("Its links form a loop.");
            }

            current = next;
        }

        return current;
    }
}
