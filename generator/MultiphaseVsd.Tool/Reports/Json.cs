using System.Text.Json;
using System.Text.Json.Nodes;

namespace MultiphaseVsd.Tool.Reports;

internal enum ReportFormat
{
    Text,
    Json,
}

/// <summary>The one layout of all reports for programs. They are built as nodes, which need no reflection.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, NewLine = "\n" };

    public static string Print(JsonObject report) => report.ToJsonString(Layout) + "\n";

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> node) => new([.. items.Select(node)]);
}
