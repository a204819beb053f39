using System.Globalization;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Identification;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>What <c>vsd identify</c> has found, in sentences.</summary>
internal static class IdentifiedText
{
    /// <summary>A list that is longer is cut.</summary>
    private const int MostItems = 16;

    /// <param name="found">The answer.</param>
    /// <param name="phaseNames">What the file's equations call the phases; empty if it has none.</param>
    public static string Print(Answer found, IReadOnlyList<string> phaseNames)
    {
        var answer = found.Transposed ?? found;
        var (lines, phases, line) = (answer.Components.Count, answer.Options.Phases, Noun(answer.IsInverse));
        var matrix = found switch
        {
            { Transposed: not null } => "the transpose of the matrix, and not its inverse,",
            { IsOfSensors: true } => "the matrix from Sensors, which leave out the last phase of each set,",
            _ => answer.IsInverse ? "the inverse matrix" : "the matrix",
        };
        var part = lines == phases ? matrix : $"{lines} of the {phases} {line}s of {matrix}";
        var order = phaseNames.Count > 0 ? $"The phases are in the order of their first use: {List(phaseNames)}. " : "";
        var exactness = answer.Wrong.Count > 0 ? $"Except for {Prose.Count(answer.Wrong.Count, "entry", "entries")}, the" : "The";
        List<string> text =
        [
            .. Paragraph($"{exactness} file holds {part} for these options:"),
            "",
            "    " + string.Join(' ', OptionText.Flags(answer.Options)),
            "    " + OptionText.Attribute(answer.Options),
            "",
            .. Paragraph($"{order}Its {line}s are {List(answer.Components.Select(each => each.Name))}. {Remarks(answer)}"),
            .. answer.Wrong.SelectMany(entry => Paragraph($"{Capital(Describe(entry))}.")),
        ];
        return string.Concat(text.Select(each => each + "\n"));
    }

    public static string Describe(WrongEntry entry) =>
        $"row {entry.Row}, column {entry.Column} is {Short(entry.Found)}, where the winding has {Short(entry.Expected)}";

    /// <summary>Why there is no answer, in one line.</summary>
    public static string Refusal(Search? search)
    {
        if (search is null)
        {
            return $"no winding has more than {Winding.MostPhases} phases. Keep one matrix in the file.";
        }

        var line = Noun(search.IsInverse);
        string Lines(Circle plane) => $"{line}s {plane.First + 1} and {plane.Second + 1}";
        var cause = (search.Nearest, search.Plane) switch
        {
            (var (plane, options), _) => $"{Lines(plane)} are alpha and beta for {Brief(options)}, but " +
                Departure(search.Compare(options), line),
            (_, { } plane) => $"{Lines(plane)} are the cosines and sines of " +
                $"{List(plane.Angles.Degrees.Select(Degrees))} degrees, but no winding has these angles, to three digits",
            _ => "no two rows or columns are the cosines and sines of one set of angles, to three digits",
        };
        var verdict = search.GaveUp
            ? "the search for options ended with none; it goes quickest with alpha and beta first"
            : "no options give this matrix";
        return $"{verdict}: {cause}. A square one can still be used as it is, with --matrix.";
    }

    /// <summary>So few digits that the noise of a rounded matrix does not show.</summary>
    public static double Rounded(Component component)
    {
        var (factor, sign) = (component.Factor, Math.Sign(component.Factor));
        var candidates = Enumerable.Range(1, 5).Select(digits => Significant(factor, digits));
        return component.HasFactor(sign) ? sign : candidates.First(round => Math.Abs((round / factor) - 1) <= 2e-4);
    }

    public static double Significant(double value, int digits) =>
        double.Parse(value.ToString("G" + digits.Text(), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;

    private static string Noun(bool isInverse) => isInverse ? "column" : "row";

    private static string Short(double value) => Significant(value, 4).ToString(CultureInfo.InvariantCulture);

    private static string Degrees(double angle) => NumberText.Brief(Math.Round(angle + 360, 1) % 360);

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private static IEnumerable<string> Paragraph(string text) => Prose.Wrap(text.TrimEnd(), CodeWriter.Width);

    private static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        return Prose.List(all.Count > MostItems ? [.. all.Take(MostItems), $"{all.Count - MostItems} more"] : all, "and");
    }

    private static string Brief(TransformOptions options) =>
        string.Join(' ', OptionText.Flags(options).Select(word => word.Length > 60 ? word[..60] + "..." : word));

    private static string Remarks(Answer answer)
    {
        var isSorted = answer.Components.Zip(answer.Components.Skip(1)).All(pair => pair.First.Index < pair.Second.Index);
        var order = isSorted ? "" : "No option gives that order, so go by the fields' names. " + QAxisHint(answer);
        order += FirstPlaneHint(answer);
        var groups = answer.Components.Where(component => !component.HasFactor(1))
            .GroupBy(component => answer.Components.First(first => first.HasFactor(component.Factor))).ToList();
        string Sentence(IGrouping<Component, Component> group) =>
            (group.Count() == answer.Components.Count ? "Each" : List(group.Select(component => component.Name)))
            + (group.Count() == answer.Components.Count || group.Count() == 1 ? " is " : " are ")
            + $"{Short(Rounded(group.Key))} times ours.";
        var more = groups.Count > MostItems ? " --format json lists the other factors." : "";
        var factors = string.Join(' ', groups.Take(MostItems).Select(Sentence)) + more;
        return order + (groups.Count == 0 ? "None needs a factor." : factors);
    }

    /// <summary>A bearingless motor's torque plane is h = 2, and its papers put that first.</summary>
    private static string FirstPlaneHint(Answer answer) => answer.OtherFirstPlane is { } plane
        ? $"The options turn alpha and beta with the rotor. To turn the file's first plane instead, add --frame-speeds " +
          $"{string.Concat(Enumerable.Repeat("0,", plane))}1; its d and q are then {answer.Components[0].Name} and " +
          $"{answer.Components[1].Name} of Dq. "
        : "";

    /// <summary>A Park matrix whose q axis lies on the first phase has, at θ = 0, minus β and then α.</summary>
    private static string QAxisHint(Answer answer)
    {
        var isMirrored = answer.Options.Harmonics is [-1, ..];
        var isQAxis = answer.Components is [{ Index: 1 } beta, { Index: 0 } alpha, ..]
            && beta.Factor * alpha.Factor > 0 == isMirrored;
        var harmonics = isMirrored ? ", and 1 in place of the harmonic -1" : "";
        return isQAxis ? $"If the first two are d and q at theta = 0, use --alignment q-axis{harmonics}. " : "";
    }

    private static string Departure(List<RowMatch?> matches, string line)
    {
        var strangers = matches.Index().Where(each => each.Item is null).Select(each => (each.Index + 1).Text()).ToList();
        if (strangers.Count > 0)
        {
            return $"{line}{(strangers.Count == 1 ? "" : "s")} {List(strangers)} {(strangers.Count == 1 ? "is" : "are")} not " +
                "among that winding's, to three digits";
        }

        var twins = matches.Index().GroupBy(each => each.Item!.Row).FirstOrDefault(group => group.Count() > 1);
        return twins is not null
            ? $"{line}s {List(twins.Select(each => (each.Index + 1).Text()))} are the same up to a factor"
            : $"{matches.Sum(match => match!.Wrong.Count)} other entries differ from that winding's";
    }
}
