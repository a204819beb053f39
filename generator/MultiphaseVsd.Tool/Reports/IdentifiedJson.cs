using System.Text.Json.Nodes;
using MultiphaseVsd.Identification;
using static MultiphaseVsd.Tool.Reports.IdentifiedText;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>What <c>vsd identify</c> has found, for programs.</summary>
internal static class IdentifiedJson
{
    public static string Print(Answer answer, IReadOnlyList<string> phaseNames) => Json.Print(new()
    {
        ["options"] = Json.List(OptionText.Flags(answer.Options), flag => flag),
        ["attribute"] = OptionText.Attribute(answer.Options),
        ["inverse"] = answer.IsInverse,
        ["transposed"] = answer.Transposed is not null,
        ["sensors"] = answer.IsOfSensors,
        ["phases"] = Json.List(phaseNames, name => name),
        ["rows"] = Json.List(answer.Components, component => new JsonObject
        {
            ["component"] = component.Name,
            ["factor"] = Rounded(component),
        }),
        ["wrong"] = Json.List(answer.Wrong, entry => new JsonObject
        {
            ["row"] = entry.Row,
            ["column"] = entry.Column,
            ["found"] = Significant(entry.Found, 12),
            ["expected"] = Significant(entry.Expected, 7),
        }),
    });
}
