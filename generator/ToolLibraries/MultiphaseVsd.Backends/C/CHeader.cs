using System.Text.RegularExpressions;
using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Backends.Common;
using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.C;

/// <summary>The frame of a C header, and its types.</summary>
internal sealed partial class CHeader
{
    private const string IfCPlusPlus = "#if defined(__cplusplus) && defined(__GNUC__)";

    private readonly Drive drive;
    private readonly CNames names;
    private readonly FixedFormat? fixedFormat;
    private readonly Explanation explanation;
    private readonly CWriter w;
    private readonly CParts parts;

    public CHeader(Drive drive, NumberFormat format, CNames names)
    {
        (this.drive, this.names) = (drive, names);
        fixedFormat = FixedFormat.Of(format);
        explanation = drive.Explain();
        w = new CWriter(format == NumberFormat.Single);
        parts = new CParts(w, names, format);
    }

    /// <summary>Whether any part works on an array of legs.</summary>
    private bool HasLegs => drive.Modulation is not null || drive.Sharing is not null;

    public string Print(string command)
    {
        WriteCode();
        var code = w.Take();
        WriteFirstComment(command, code);
        return w + code;
    }

    /// <summary>The definition of a function that is the user's to call, and its name.</summary>
    [GeneratedRegex(@"^static inline \w+ (\w+)\(", RegexOptions.Multiline)]
    private static partial Regex PublicFunction();

    private void WriteCode()
    {
        WriteOpening();
        WriteTypes();
        CConversions conversions = fixedFormat is null
            ? new FloatingConversions(w, drive.Transform, names, parts)
            : new FixedConversions(w, drive.Transform, names, parts, fixedFormat);
        conversions.Write();
        if (HasLegs)
        {
            WriteWithLegs();
        }

        if (drive.Faults is { } faults)
        {
            new CFaults(w, faults, names, parts, fixedFormat).Write();
        }

        w.Gap();
        w.Lines(names.FieldsAtRisk.Select(field => $"#pragma pop_macro(\"{field}\")"));
        w.Lines([IfCPlusPlus, "#pragma GCC diagnostic pop", "#endif", "", "#endif"]);
    }

    private void WriteWithLegs()
    {
        var legs = new CLegs(w, drive.Neutrals!, names, parts);
        legs.WriteConstants();
        if (drive.Modulation is { } modulation)
        {
            new CModulation(w, modulation, names, parts, legs, fixedFormat).Write();
        }

        if (drive.Sharing is { } sharing)
        {
            new CSharing(w, drive.Transform, sharing, names, parts, legs).Write();
        }
    }

    private void WriteFirstComment(string command, string code)
    {
        const int Width = CodeWriter.Width - 3;
        var convention = fixedFormat?.Explain(explanation) ?? explanation.Convention();
        var functions = PublicFunction().Matches(code).Select(definition => definition.Groups[1].Value);
        w.Comment(
        [
            .. Preface.Lines(command),
            "",
            .. convention.SelectMany(text => Prose.Wrap(text, Width)),
            "",
            "Functions, each described where it is defined:",
            .. Prose.Wrap(string.Join(", ", functions), Width - 4).Select(line => "    " + line),
        ]);
    }

    private static string Fingerprint(params IEnumerable<string> facts) =>
        $"0x{StableHash.Of(string.Join(',', facts)) >> 32:X8}UL";

    private static string Fingerprint(Neutrals neutrals, int mostOpen = 0) =>
        Fingerprint([mostOpen.Text(), .. neutrals.Groups.Select(group => string.Join(' ', group))]);

    /// <summary>For each part of the header, a macro whose value differs wherever that part of two headers does.</summary>
    private IEnumerable<(string Macro, string Value)> Fingerprints()
    {
        var transform = drive.Transform;
        yield return (names.Identity("ID"), Fingerprint(
        [
            parts.ValueType,
            .. transform.Names.Shapes.SelectMany(names.Fields),
            .. transform.Matrices.Forward.SelectMany(row => row).Select(w.Literal),
            .. transform.Frame.Turning.Select(plane => $"{plane.Row} {explanation.Angle(plane.Row)}"),
        ]));
        if (drive.Modulation is { } modulation)
        {
            yield return (names.Identity("MODULATION"), Fingerprint(modulation.Neutrals));
        }

        if (drive.Faults is { } faults)
        {
            yield return (names.Identity("FAULTS"), Fingerprint(faults.Neutrals, faults.Options.MaxOpenPhases));
        }

        if (drive.Sharing is { } sharing)
        {
            yield return (names.Identity("SHARING"), Fingerprint(sharing.Neutrals));
        }
    }

    private void WriteOpening()
    {
        // The guard alone would pass over a different header of the same name in silence.
        var fingerprints = Fingerprints().ToList();
        fingerprints.ForEach(part => w.RefuseIf($"defined({part.Macro}) && ({part.Macro} != {part.Value})", names.NameClash));
        w.Gap();
        w.Lines([$"#ifndef {names.Guard}", $"#define {names.Guard}"]);
        w.Lines(fingerprints.Select(part => $"#define {part.Macro} {part.Value}"));
        w.Gap();
        if (parts.ValueType == "double")
        {
            w.Line("#include <math.h>");
        }

        parts.Include(HasLegs ? "unrolling" : "compiler");
        w.Comment("C has no other kind of cast.");
        w.Lines([IfCPlusPlus, "#pragma GCC diagnostic push", "#pragma GCC diagnostic ignored \"-Wold-style-cast\"", "#endif"]);
        foreach (var field in names.FieldsAtRisk)
        {
            w.Comment("A field has this name, and so may a macro of another header.");
            w.Lines([$"#pragma push_macro(\"{field}\")", $"#undef {field}"]);
        }
    }

    private void WriteTypes()
    {
        foreach (var shape in drive.Transform.Names.Shapes)
        {
            using var type = w.Struct(explanation.Summary(shape), names.Type(shape));
            foreach (var (index, field) in names.Fields(shape).Index())
            {
                w.Comment(explanation.Field(shape, index));
                w.Line($"{parts.ValueType} {field};");
            }
        }
    }
}
