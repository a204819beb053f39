namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>One phase by itself.</summary>
/// <param name="Name">Its field.</param>
/// <param name="Rms">Of all that it holds.</param>
/// <param name="Amplitude">The peak of order 1.</param>
/// <param name="Distortion">The listed orders from 2, as a share of order 1; null if that is 0.</param>
internal sealed record PhaseFigures(string Name, double Rms, double Amplitude, double? Distortion);

/// <summary>What the analysis of a recording found.</summary>
internal sealed record Findings
{
    /// <summary>The mean fundamental in Hz; null if the recording has no time.</summary>
    public required double? Frequency { get; init; }

    /// <summary>The samples that were used.</summary>
    public required long Samples { get; init; }

    /// <summary>The periods that they span.</summary>
    public required double Periods { get; init; }

    public required Harmonics Harmonics { get; init; }

    public required IReadOnlyList<PhaseFigures> Phases { get; init; }

    /// <summary>The RMS of what the listed orders leave over, as a share of that of all phases.</summary>
    public required double Unexplained { get; init; }

    public required bool IsSteady { get; init; }

    /// <summary>The longest steady part of a record that is not steady, if it has one.</summary>
    public required (double Start, double End)? SteadyPart { get; init; }
}
