using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace Charts;

/// <summary>Sets all text in Inter, so that a picture is the same everywhere and needs no installed font.</summary>
internal sealed class BundledFont : IFontResolver
{
    public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) =>
        SKTypeface.FromData(SKData.CreateCopy(Read(bold ? "Inter-SemiBold.ttf" : "Inter-Regular.ttf")));

    public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, weight > FontWeight.Normal, italic: false);

    /// <summary>The package's one resource is an index of paths, offsets and sizes, followed by the files.</summary>
    private static byte[] Read(string file)
    {
        using var package = new BinaryReader(typeof(BundledFont).Assembly.GetManifestResourceStream("Fonts.dll")!);
        var assembly = Assembly.Load(package.ReadBytes((int)package.BaseStream.Length));
        using var resource = new BinaryReader(assembly.GetManifestResourceStream("!AvaloniaResources")!);
        var (indexSize, _, count) = (resource.ReadInt32(), resource.ReadInt32(), resource.ReadInt32());
        var entry = Enumerable.Range(0, count)
            .Select(_ => (Path: resource.ReadString(), Offset: resource.ReadInt32(), Size: resource.ReadInt32()))
            .First(entry => entry.Path.EndsWith(file, StringComparison.Ordinal));
        resource.BaseStream.Position = sizeof(int) + indexSize + entry.Offset;
        return resource.ReadBytes(entry.Size);
    }
}
