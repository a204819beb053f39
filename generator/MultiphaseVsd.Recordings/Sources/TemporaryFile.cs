namespace MultiphaseVsd.Recordings.Sources;

/// <summary>Room on disk, for what would otherwise fill the memory.</summary>
internal static class TemporaryFile
{
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 1 << 16);

        // The open file outlives its name, and so goes however the process ends.
        File.Delete(path);
        return file;
    }
}
