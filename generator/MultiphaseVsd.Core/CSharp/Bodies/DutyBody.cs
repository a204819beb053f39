using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Modulation;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>The modulator's usual case: a known injection, every leg connected, and voltages of an ordinary size.</summary>
internal abstract class DutyBody(EmitterContext context, ModulationPlan plan)
{
    public const string Injection = Library + "VsdInjection";
    protected const string DutyMath = Runtime + "DutyMath";

    protected CSharpWriter Writer { get; } = context.Writer;

    private bool HasNeutral { get; } = plan.Groups.Count > 0;

    /// <summary>With no neutral, all phases count as one group that gets no offset.</summary>
    protected IReadOnlyList<int[]> Groups { get; } = plan.Groups.Count > 0 ? plan.Groups : [[.. plan.Neutrals.Legs]];

    /// <summary>The class with <c>Min</c>, <c>Max</c>, <c>Wider</c> and <c>Anchor</c> for this body's values.</summary>
    protected abstract string Comparer { get; }

    /// <summary>The type of those values.</summary>
    protected abstract string Type { get; }

    /// <summary>The sum of the voltages. Some may count more than once.</summary>
    protected abstract string Total { get; }

    public void Write()
    {
        var w = Writer;
        w.Line($"if (unchecked((uint)injection) <= (uint){Injection}.ClampPeak && openLegs == 0");
        using var usual = w.Block($"    && {DutyMath}.AreLimits(lowestDuty, highestDuty))");
        var extents = WriteExtents();
        var injection = HasNeutral ? "injection" : Injection + ".None";
        Declare("width", $"{w.FromDouble}{DutyMath}.Width(lowestDuty, highestDuty, {injection})");
        Declare("usable", "dcVoltage * width");
        var twicePeak = "2 * " + Widest(extents.ConvertAll(extent => Max(extent.High, "-" + extent.Low)));
        var spread = Widest(extents.ConvertAll(extent => $"{extent.High} - {extent.Low}"));
        if (HasNeutral)
        {
            using var choice = w.Indented($"{w.Number} need = injection == {Injection}.None");
            w.Statement($"? {twicePeak}", "), ");
            w.Statement($": {spread};", "), ");
        }
        else
        {
            Declare("need", twicePeak);
        }

        w.Statement($"{w.Number} total = {Total};", " + ");

        using var ordinary = w.Block($"if ({DutyMath}.AreOrdinary(total, usable, need))");
        w.Line("// A branch, so that a voltage that fits need not wait for a division.");
        Declare("reach", "need > usable ? need : usable");
        Declare("gain", "width / reach");
        w.Line("// Each group is measured from one voltage and its duty, so that a clamped leg comes out exactly.");
        for (var index = 0; index < extents.Count; index++)
        {
            var results = $"out {Type} {Quads.Name("anchor", index)}, out {Type} {Quads.Name("level", index)}";
            var (low, high) = extents[index];
            w.Code($"{Comparer}.Anchor({low}, {high}, lowestDuty, highestDuty, {injection}, {results});");
        }

        WriteDuties();
        w.Line("return usable / reach;");
    }

    /// <summary>Finds the lowest and the highest voltage of each group, and returns the names that hold them.</summary>
    protected abstract List<(string Low, string High)> WriteExtents();

    /// <summary>The largest of the groups' spans, none of which is negative, as one number.</summary>
    protected abstract string Widest(List<string> spans);

    protected abstract void WriteDuties();

    /// <summary>Declares the lowest and the highest voltage of a group, or of four.</summary>
    protected (string Low, string High) WriteExtent(int index, string low, string high)
    {
        Declare(Quads.Name("low", index), low, Type);
        Declare(Quads.Name("high", index), high, Type);
        return (Quads.Name("low", index), Quads.Name("high", index));
    }

    protected string Min(string left, string right) => $"{Comparer}.Min({left}, {right})";

    protected string Max(string left, string right) => $"{Comparer}.Max({left}, {right})";

    protected string Wider(string left, string right) => $"{Comparer}.Wider({left}, {right})";

    protected void Declare(string name, string value, string? type = null) =>
        Writer.Statement($"{type ?? Writer.Number} {name} = {value};", "), ");
}
