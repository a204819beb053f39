using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

/// <summary>
/// Edits a project at random, as in an editor that keeps one driver, and compares each result with a fresh driver's. It takes the
/// folder of the generator, the runtime library and a number of runs, and prints the first fault of each run.
/// </summary>
static class Editor
{
    const int Files = 3, Edits = 12;

    static readonly string[] Attributes =
    {
        "[VsdTransform(Phases = 3)]", "[VsdTransform(Phases = 3)]", "[VsdTransform(Phases = 4)]",
        "[VsdTransform(Phases = 3), VsdModulation]", "[VsdTransform(Phases = 1)]", "[VsdTransform(Phases = )]",
        "[VsdTransform(Phases = 3), VsdOpenPhase(MaxOpenPhases = 9)]", "[VsdOpenPhase]", "[System.Obsolete]", "",
    };

    static readonly string[] Bodies = { "", "", "int Own;", "int PhaseCount;" };

    static void Main(string[] args)
    {
        var type = Assembly.LoadFrom(Path.Combine(args[0], "MultiphaseVsd.Generator.dll"))
            .GetType("MultiphaseVsd.Generator.VsdGenerator");
        var references = new[] { typeof(object).Assembly.Location, Assembly.Load("System.Runtime").Location, args[1] };
        var empty = CSharpCompilation.Create(
            "Edited", references: references.Select(path => MetadataReference.CreateFromFile(path)));
        var runs = int.Parse(args[2]);
        var faults = Enumerable.Range(0, runs).Select(seed => FirstFault(type, empty, seed)).OfType<string>().ToList();
        faults.ForEach(Console.WriteLine);
        Console.WriteLine(
            $"{faults.Count} of {runs} runs differ on Roslyn {typeof(Compilation).Assembly.GetName().Version.ToString(2)}");
    }

    static string FirstFault(Type generator, Compilation compilation, int seed)
    {
        // The drivers share one generator, and with it the costly work that it caches.
        var instance = ((IIncrementalGenerator)Activator.CreateInstance(generator)).AsSourceGenerator();
        GeneratorDriver reused = CSharpGeneratorDriver.Create(instance);
        var random = new Random(seed);
        var files = Enumerable.Range(0, Files).Select(_ => new List<string>()).ToArray();
        for (var edit = 0; edit < Edits; edit++)
        {
            do
            {
                compilation = Edit(compilation, files, random);
            }
            while (random.Next(3) == 0);

            reused = reused.RunGenerators(compilation);
            var (seen, expected) = (Result(reused), Result(CSharpGeneratorDriver.Create(instance).RunGenerators(compilation)));
            if (!seen.SequenceEqual(expected) || reused.GetRunResult().Results[0].Exception != null)
            {
                var difference = seen.Except(expected).Concat(expected.Except(seen)).FirstOrDefault() ?? "a repeat";
                return $"seed {seed}, edit {edit}: {difference.Split('\n')[0]}";
            }
        }

        return null;
    }

    /// <summary>Adds, removes, replaces or moves a class. A file with none leaves the project.</summary>
    static Compilation Edit(Compilation compilation, List<string>[] files, Random random)
    {
        var file = random.Next(Files);
        var classes = files[file];
        var kind = classes.Count == 0 ? 0 : random.Next(5);
        var added = $"{Attributes[random.Next(Attributes.Length)]} partial class C{random.Next(12)} "
            + $"{{ {Bodies[random.Next(Bodies.Length)]} }}";
        if (kind > 1)
        {
            var index = random.Next(classes.Count);
            added = kind == 2 ? classes[index] : added;
            classes.RemoveAt(index);
        }

        if (kind < 4)
        {
            classes.Insert(random.Next(classes.Count + 1), added);
        }

        var tree = CSharpSyntaxTree.ParseText("using MultiphaseVsd;\n" + string.Join("\n", classes), path: $"File{file}.cs");
        var old = compilation.SyntaxTrees.FirstOrDefault(other => other.FilePath == tree.FilePath);
        return old == null ? compilation.AddSyntaxTrees(tree)
            : classes.Count == 0 ? compilation.RemoveSyntaxTrees(old)
            : compilation.ReplaceSyntaxTree(old, tree);
    }

    static List<string> Result(GeneratorDriver driver)
    {
        var result = driver.GetRunResult().Results[0];
        return result.GeneratedSources.Select(source => $"{source.HintName}\n{source.SourceText}")
            .Concat(result.Diagnostics.Select(diagnostic => diagnostic.ToString()))
            .OrderBy(text => text, StringComparer.Ordinal).ToList();
    }
}
