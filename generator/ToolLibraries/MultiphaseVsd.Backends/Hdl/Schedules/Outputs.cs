using MultiphaseVsd.Backends.Hdl.Circuits;

namespace MultiphaseVsd.Backends.Hdl.Schedules;

/// <summary>The last registers of every core.</summary>
internal static class Outputs
{
    /// <summary>The results are taken at an edge where they are complete, and held until the next such edge or a reset.</summary>
    public static void Add(Circuit circuit, string title, Signal complete, IReadOnlyList<Statement> results)
    {
        var section = circuit.AddSection(title);
        section.Clears([Ports.OutValid, .. circuit.Ports.Target, Ports.Saturated]);
        section.Clocked.AddRange(new Assign(Ports.OutValid, complete), new Branch(complete, results));
    }
}
