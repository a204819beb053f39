namespace MultiphaseVsd.Input;

/// <summary>Opens a file that the user has named, or says why it cannot be.</summary>
internal static class InputFile
{
    public static FileStream Open(string path)
    {
        var real = RealPath.ToOpen(path);
        if (!File.Exists(real))
        {
            var cause = Directory.Exists(real)
                ? "it is a folder. Name the file in it."
                : "there is no such file. Check the path.";
            throw new InputException($"{path}: {cause}");
        }

        try
        {
            // A logger may still have the file open.
            return new(real, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException($"{path}: you may not read this file. Change its permissions, or copy it.");
        }
    }
}
