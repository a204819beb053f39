namespace MultiphaseVsd.Backends.Common;

/// <summary>The code that does not depend on the winding. It is kept in real files, which its own tools can check.</summary>
internal static class Embedded
{
    public static string Read(string file)
    {
        using var reader = new StreamReader(typeof(Embedded).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
