using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Emitters;
using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>The files of a class, in reading order. The numbers are part of their names.</summary>
internal enum Subject
{
    Matrices = 0,
    Structs = 1,
    Conversions = 2,
    Sensors = 3,
    Faults = 4,
    Modulation = 5,
    Kernels = 6,
    Interfaces = 7,
    Sharing = 8,
}

/// <summary>Every member that a drive gives to a class, whichever class that is. It does not change once it is made.</summary>
internal sealed class ClassCode
{
    private static readonly Shape[] Frames = [Shape.Abc, Shape.AlphaBeta, Shape.Dq];

    private readonly List<(Subject Subject, IReadOnlyList<Member> Members)> files;
    private readonly List<string> remarks;

    /// <summary>Runs the emitters.</summary>
    /// <param name="drive">What was asked for.</param>
    /// <param name="language">What the compiler accepts.</param>
    /// <param name="tuning">The thresholds, if not the usual ones.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="Diagnostics.ProblemException">A field has the name of another member.</exception>
    public ClassCode(Drive drive, LanguageLevel language, Tuning? tuning = null, CancellationToken cancellation = default)
    {
        var (transform, graphs) = (drive.Transform, new ConversionGraphs(drive.Transform, cancellation));
        var context = new EmitterContext(drive, graphs, new KernelPlanner(drive, graphs, tuning ?? Tuning.Default).Plan());
        var parts = Enum.GetValues(typeof(Subject)).Cast<Subject>()
            .ToDictionary(subject => subject, _ => new MemberList(context.Writer));
        var (kernels, conversions) = (new KernelClass(context, parts[Subject.Kernels]), parts[Subject.Conversions]);
        var (structs, samples) = (new StructEmitter(context, language), new SampleEmitter(context, kernels));
        structs.Write(parts[Subject.Structs], Frames);
        structs.Write(parts[Subject.Sensors], transform.Names.PartialShapes);
        new FactsEmitter(context).Write(parts[Subject.Matrices], conversions);
        cancellation.ThrowIfCancellationRequested();

        var ofTransform = samples.Write(conversions, Conversion.All);
        samples.Write(parts[Subject.Sensors], Conversion.FromPartial(transform));
        ofTransform.AddRange(new BatchEmitter(context, kernels).Write(conversions));
        ofTransform.Add(new PowerEmitter(context, kernels).Write(conversions));
        if (drive.Faults is { } faults)
        {
            new OpenPhaseEmitter(context, kernels, faults, cancellation).Write(parts[Subject.Faults]);
        }

        if (drive.Sharing is { } sharing)
        {
            new SharingEmitter(context, kernels, sharing).Write(parts[Subject.Sharing]);
        }

        var ofModulator = drive.Modulation is { } modulation
            ? new ModulationEmitter(context, kernels, modulation, drive.Faults is not null).Write(parts[Subject.Modulation])
            : [];
        if (language >= LanguageLevel.CSharp11)
        {
            new InterfaceEmitter(context).Write(parts[Subject.Interfaces], ofTransform, ofModulator);
        }

        remarks = [.. context.Explanation.Convention(), .. context.Explanation.AnglesAndFrames()];
        files = [.. parts.OrderBy(part => part.Key).Select(part => (part.Key, part.Value.All))];
    }

    /// <summary>The members of the class itself.</summary>
    public IEnumerable<Member> Members => files.SelectMany(file => file.Members);

    /// <summary>A file for each subject that has members. The first names no version, so that upgrades leave it alone.</summary>
    public IEnumerable<(Subject Subject, string Text)> PrintParts(Host host, IEnumerable<Member> omitted)
    {
        foreach (var (subject, members) in files.Where(file => file.Members.Count > 0))
        {
            var file = new SourceFile(host, omitted)
            {
                Remarks = subject == Subject.Matrices ? remarks : [],
                NamesVersion = subject != Subject.Matrices,
                Condition = subject == Subject.Interfaces ? Aliases.Modern : null,
            };
            yield return (subject, file.Print(members));
        }
    }

    /// <summary>All in one file. Of the user's names, only that of the class is known.</summary>
    public string PrintWhole(Host host)
    {
        var omitted = Members.Where(member => member.Traits.Yields && member.ClashesWith(new(host.Name))).ToList();
        return new SourceFile(host, omitted) { Remarks = remarks }.Print(Members);
    }
}
