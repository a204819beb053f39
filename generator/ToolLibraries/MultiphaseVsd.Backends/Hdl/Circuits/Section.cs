namespace MultiphaseVsd.Backends.Hdl.Circuits;

/// <summary>A part of a circuit under one comment: some registers, and the wires that follow from them.</summary>
internal sealed class Section(string title)
{
    public string Title => title;

    /// <summary>What happens at an enabled edge.</summary>
    public List<Statement> Clocked { get; } = [];

    /// <summary>
    /// What a reset does instead. Data needs none, which lets its registers move into multipliers and memories.
    /// </summary>
    public List<Statement> Reset { get; } = [];

    public List<Assign> Wires { get; } = [];

    /// <summary>All that happens at an edge; null if there are no registers.</summary>
    public Statement? Process => (Clocked.Count, Reset.Count) switch
    {
        (0, _) => null,
        (_, 0) => new Branch(Ports.Enable, Clocked),
        _ => new Branch(Ports.Reset, Reset, new Branch(Ports.Enable, Clocked)),
    };

    public void Clears(params IEnumerable<Signal> signals) =>
        Reset.AddRange(signals.Select(signal => new Assign(signal, signal.Like(0))));
}
