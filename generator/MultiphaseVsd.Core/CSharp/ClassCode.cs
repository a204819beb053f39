using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Emitters;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>The files of a class, in reading order. The numbers are part of their names.</summary>
internal enum Subject
{
    Structs = 1,
    Conversions = 2,
    Sensors = 3,
    Faults = 4,
    Modulation = 5,
    Kernels = 6,
    Interfaces = 7,
}

/// <summary>Every member that a drive gives to a class, whichever class that is. It does not change once it is made.</summary>
internal sealed class ClassCode
{
    private static readonly Shape[] Frames = [Shape.Abc, Shape.AlphaBeta, Shape.Dq];

    private readonly List<(Subject Subject, IReadOnlyList<Member> Members)> files;
    private readonly string remarks;

    /// <summary>Runs the emitters.</summary>
    /// <param name="drive">What was asked for.</param>
    /// <param name="language">What the compiler accepts.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="Diagnostics.ProblemException">A field has the name of another member.</exception>
    public ClassCode(Drive drive, LanguageLevel language, CancellationToken cancellation = default)
    {
        var context = new EmitterContext(drive.Transform, drive.Explain(), cancellation);
        var parts = Enum.GetValues(typeof(Subject)).Cast<Subject>()
            .ToDictionary(subject => subject, _ => new MemberList(context.Writer));
        var structs = new StructEmitter(context, language);
        structs.Write(parts[Subject.Structs], Frames);
        structs.Write(parts[Subject.Sensors], drive.Transform.Names.PartialShapes);
        new SensorsEmitter(context).Write(parts[Subject.Sensors]);

        var (conversions, kernels) = (parts[Subject.Conversions], EmitterContext.OpenKernels(parts[Subject.Kernels]));
        new FactsEmitter(context).Write(conversions, kernels);
        new SampleEmitter(context).Write(conversions, kernels);
        cancellation.ThrowIfCancellationRequested();
        new BatchEmitter(context).Write(conversions, kernels);
        new PowerEmitter(context).Write(conversions);
        if (drive.Faults is { } faults)
        {
            new OpenPhaseEmitter(context, faults, cancellation).Write(parts[Subject.Faults]);
        }

        if (drive.Modulation is { } modulation)
        {
            new ModulationEmitter(context, modulation).Write(parts[Subject.Modulation]);
            new InverterEmitter(context, modulation, hasOpenLegs: drive.Faults is not null).Write(parts[Subject.Modulation]);
            new ModulatorKernelEmitter(context, modulation).Write(EmitterContext.OpenKernels(parts[Subject.Modulation]));
        }

        if (language >= LanguageLevel.CSharp11)
        {
            new InterfaceEmitter(context, drive.Modulation)
                .Write(parts[Subject.Interfaces], Frames.Concat(drive.Transform.Names.PartialShapes));
        }

        remarks = string.Join(" ", context.Explanation.Convention());
        files = [.. parts.OrderBy(part => part.Key).Select(part => (part.Key, part.Value.All))];
    }

    /// <summary>The members of the class itself.</summary>
    public IEnumerable<Member> Members => files.SelectMany(file => file.Members);

    /// <summary>A file for each subject that has members.</summary>
    public IEnumerable<(Subject Subject, string Text)> PrintParts(Host host, IEnumerable<Member> omitted)
    {
        foreach (var (subject, members) in files.Where(file => file.Members.Count > 0))
        {
            var file = new SourceFile(host, omitted)
            {
                Remarks = subject == Subject.Structs ? remarks : null,
                Condition = subject == Subject.Interfaces ? InterfaceEmitter.Condition : null,
            };
            yield return (subject, file.Print(members));
        }
    }

    /// <summary>All in one file. Of the user's names, only that of the class is known.</summary>
    public string PrintWhole(Host host)
    {
        var omitted = Members.Where(member => member.Yields && member.ClashesWith(new(host.Name))).ToList();
        return new SourceFile(host, omitted) { Remarks = remarks }.Print(Members);
    }
}
