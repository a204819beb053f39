using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace MultiphaseVsd.Tests.Packaged;

/// <summary>Reads built assemblies without loading them.</summary>
internal static class Assemblies
{
    public static List<AssemblyName> ReferencesOf(string file)
    {
        using var image = new PEReader(File.OpenRead(file));
        var metadata = image.GetMetadataReader();
        return [.. metadata.AssemblyReferences.Select(handle => metadata.GetAssemblyReference(handle).GetAssemblyName())];
    }

    /// <summary>The paths in an assembly's symbols, which it must have.</summary>
    public static List<string> SourcesOf(string file)
    {
        using var image = new PEReader(File.OpenRead(file));
        static Stream? Open(string path) => File.Exists(path) ? File.OpenRead(path) : null;
        Assert.True(image.TryOpenAssociatedPortablePdb(file, Open, out var found, out _), file);
        using var symbols = found!;
        var metadata = symbols.GetMetadataReader();
        return [.. metadata.Documents.Select(handle => metadata.GetString(metadata.GetDocument(handle).Name))];
    }
}
