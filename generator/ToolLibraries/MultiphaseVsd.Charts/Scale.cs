namespace MultiphaseVsd.Charts;

/// <summary>What an axis shows, and its range.</summary>
public sealed record Scale(string Label, double Low, double High)
{
    /// <summary>Whether each tenfold takes the same length.</summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>Whether only whole numbers get a tick.</summary>
    public bool IsWhole { get; init; }

    /// <summary>About the least room for a tick and its number, in pixels.</summary>
    public double TickRoom { get; init; } = 35;
}
