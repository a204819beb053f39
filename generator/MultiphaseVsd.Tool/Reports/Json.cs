using System.Text.Json;

namespace MultiphaseVsd.Tool.Reports;

internal enum ReportFormat
{
    Text,
    Json,
}

/// <summary>The one layout of all reports for programs.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, NewLine = "\n" };

    public static string Print(object report) => JsonSerializer.Serialize(report, Layout) + "\n";
}
