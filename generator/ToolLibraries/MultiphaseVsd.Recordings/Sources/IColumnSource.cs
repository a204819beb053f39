using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Sources;

/// <summary>A file of any format, as columns of numbers.</summary>
internal interface IColumnSource : IDisposable
{
    IReadOnlyList<Column> Columns { get; }

    /// <summary>What the file was taken for, for the user.</summary>
    string Summary { get; }

    /// <summary>The time, if the file states it by a start and a step.</summary>
    Clock? Clock => null;

    Relay? Relay => null;

    /// <summary>Starts to read the values of some columns. This can be done once.</summary>
    IRowReader Read(IReadOnlyList<Column> columns, UserMessages messages);
}

/// <summary>The values of some columns, row by row.</summary>
internal interface IRowReader
{
    /// <summary>Where the row that was read last stands, such as "line 12".</summary>
    string Place { get; }

    /// <summary>How much has been read, from 0 to 1; null if that is not known.</summary>
    double? Share { get; }

    /// <summary>Reads the next row, with NaN for a value that is missing. Returns false at the end.</summary>
    /// <exception cref="InputException">The row is broken.</exception>
    bool TryRead(Span<double> values);
}

/// <summary>A time that is start + step · index.</summary>
/// <param name="Start">The time at the index 0.</param>
/// <param name="Step">The time from one index to the next.</param>
/// <param name="UnitsPerSecond">The unit of both; null if the file gives none.</param>
/// <param name="Index">The file's own index. Without one, the rows count from 0.</param>
internal sealed record Clock(double Start, double Step, double? UnitsPerSecond, Column? Index = null);

/// <summary>What a relay or a fault recorder says about its record. Null stands for not said.</summary>
/// <param name="LineHertz">The frequency of its grid.</param>
/// <param name="Trigger">The seconds from the first sample to the trigger.</param>
internal sealed record Relay(double? LineHertz, double? Trigger);
