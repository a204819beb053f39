using MultiphaseVsd.Identification;
using static MultiphaseVsd.Tool.Reports.IdentifiedText;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>What <c>vsd identify</c> has found, for programs.</summary>
internal static class IdentifiedJson
{
    public static string Print(Answer answer, IReadOnlyList<string> phaseNames) => Json.Print(new
    {
        options = OptionText.Flags(answer.Options),
        attribute = OptionText.Attribute(answer.Options),
        inverse = answer.IsInverse,
        transposed = answer.Transposed is not null,
        sensors = answer.IsOfSensors,
        phases = phaseNames,
        rows = answer.Components.Select(component => new { component = component.Name, factor = Rounded(component) }),
        wrong = answer.Wrong.Select(entry => new
        {
            row = entry.Row,
            column = entry.Column,
            found = Significant(entry.Found, 12),
            expected = Significant(entry.Expected, 7),
        }),
    });
}
