using System.IO;
using System.Linq;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using Mono.Cecil;
using Mono.Cecil.Cil;

/// <summary>Copies assemblies, and changes one name wherever they have it or refer to it. MSBuild compiles this.</summary>
public sealed class RenameAssembly : Task
{
    /// <summary>The assemblies, each with the path to write as its <c>Copy</c>.</summary>
    [Required]
    public ITaskItem[] Files { get; set; }

    /// <summary>What they were compiled against. Writing a constant takes the definition of its type.</summary>
    [Required]
    public ITaskItem[] References { get; set; }

    [Required]
    public string From { get; set; }

    [Required]
    public string To { get; set; }

    public override bool Execute()
    {
        using var resolver = new DefaultAssemblyResolver();
        foreach (var folder in References.Select(reference => Path.GetDirectoryName(reference.ItemSpec)).Distinct())
        {
            resolver.AddSearchDirectory(folder);
        }

        foreach (var file in Files)
        {
            Copy(file.ItemSpec, file.GetMetadata("Copy"), resolver);
        }

        return true;
    }

    private void Copy(string source, string destination, IAssemblyResolver resolver)
    {
        var reading = new ReaderParameters
        {
            AssemblyResolver = resolver,
            SymbolReaderProvider = new DefaultSymbolReaderProvider(throwIfNoSymbol: false),
        };
        using var module = ModuleDefinition.ReadModule(source, reading);
        module.Name = Path.GetFileName(destination);
        foreach (var name in module.AssemblyReferences.Append(module.Assembly.Name).Where(name => name.Name == From))
        {
            name.Name = To;
        }

        module.Write(destination, new() { WriteSymbols = module.HasSymbols, DeterministicMvid = true });
    }
}
