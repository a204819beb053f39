namespace MultiphaseVsd.Input;

/// <summary>Opens a file that the user has named, or says why it cannot be.</summary>
internal static class InputFile
{
    /// <summary>Opens a file. Every message starts with its <paramref name="title"/>, or else its path.</summary>
    public static FileStream Open(string path, string? title = null)
    {
        try
        {
            // A logger or a spreadsheet may still have the file open.
            const FileShare Anyone = FileShare.ReadWrite | FileShare.Delete;
            return new(RealPath.ToOpen(path), FileMode.Open, FileAccess.Read, Anyone, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    "there is no such file. Check the path.",
                IOException when SystemErrors.IsInUse(error) => "another program has locked it. Close it there, or copy it.",
                IOException => error.Message,
                _ when Directory.Exists(RealPath.ToOpen(path)) => "it is a folder. Name the file in it.",
                _ => "you may not read this file. Change its permissions, or copy it.",
            };
            throw new InputException($"{title ?? path}: {cause}");
        }
    }
}
