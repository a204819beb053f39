namespace MultiphaseVsd.Tool.Commands;

/// <summary>Replaces a file whole or not at all.</summary>
internal static class OutputFile
{
    /// <summary>
    /// Writes the text, unless <paramref name="path"/> is the file that <paramref name="input"/> was read from.
    /// </summary>
    public static void Write(string path, string text, string? input)
    {
        try
        {
            var target = Resolve(path);
            var obstacle = input is not null && Resolve(input).FullName == target.FullName ? "it is the matrix file"
                : Directory.Exists(target.FullName) ? "it is a folder"
                : target.Directory is not { Exists: true } ? "its folder does not exist"
                : target is { Exists: true, IsReadOnly: true } ? "it is read-only"
                : null;
            if (obstacle is not null)
            {
                throw new InputException($"--output: cannot write '{path}': {obstacle}. Name another file.");
            }

            // Devices and pipes show as empty, and must not be replaced by a file.
            if (target.Exists
                ? target.Length == 0
                : File.Exists(path) && target.FullName.StartsWith("/proc/", StringComparison.Ordinal))
            {
                File.WriteAllText(path, text);
            }
            else
            {
                Replace(target, text);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"--output: cannot write '{path}': {error.Message} Name a file that you may write.");
        }
    }

    private static FileInfo Resolve(string path) =>
        new FileInfo(path) is var file && file.LinkTarget is null
            ? file
            : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;

    private static void Replace(FileInfo target, string text)
    {
        var draft = Path.Combine(target.DirectoryName!, "." + Path.GetRandomFileName());
        try
        {
            File.WriteAllText(draft, text);
            if (target.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, target.UnixFileMode);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
