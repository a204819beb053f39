namespace Charts;

/// <summary>What an axis shows, and its range.</summary>
public sealed record Scale(string Label, double Low, double High);
