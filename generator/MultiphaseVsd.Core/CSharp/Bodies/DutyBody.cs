using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Modulation;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>The modulator's usual case: a known injection, every leg connected, and voltages of an ordinary size.</summary>
internal abstract class DutyBody(EmitterContext context, ModulationPlan plan)
{
    protected const string Injection = Library + "VsdInjection";
    protected const string DutyMath = Runtime + "DutyMath";

    protected CSharpWriter Writer { get; } = context.Writer;

    protected bool HasNeutral { get; } = plan.Groups.Count > 0;

    /// <summary>With no neutral, all phases count as one group that gets no offset.</summary>
    protected IReadOnlyList<int[]> Groups { get; } = plan.Groups.Count > 0 ? plan.Groups : [[.. plan.Legs]];

    /// <summary>The class with <c>Min</c>, <c>Max</c> and <c>Wider</c> for the values that this body works on.</summary>
    protected abstract string Comparer { get; }

    /// <summary>The sum of the voltages. Some may count more than once.</summary>
    protected abstract string Total { get; }

    public void Write()
    {
        var w = Writer;
        var isKnown = $"unchecked((uint)injection) <= (uint){Injection}.ClampPeak";
        using var usual = w.Block($"if ({isKnown} && openLegs == 0 && {DutyMath}.AreLimits(lowestDuty, highestDuty))");
        var extents = WriteExtents();
        var half = w.Literal(0.5);
        string Choose(string plain, string offset) => HasNeutral ? $"injection == {Injection}.None ? {plain} : {offset}" : plain;
        Declare("width", Choose($"2 * {DutyMath}.Min({half} - lowestDuty, highestDuty - {half})", "highestDuty - lowestDuty"));
        Declare("usable", "dcVoltage * width");
        var peak = Widest(extents.ConvertAll(extent => Max(extent.High, "-" + extent.Low)));
        Declare("need", Choose($"2 * {peak}", Widest(extents.ConvertAll(extent => $"{extent.High} - {extent.Low}"))));
        w.Statement($"{w.Number} total = {Total};", " + ");

        using var ordinary = w.Block($"if ({DutyMath}.AreOrdinary(total, usable, need))");
        w.Line("// A branch, so that a voltage that fits need not wait for a division.");
        Declare("reach", "need > usable ? need : usable");
        Declare("gain", "width / reach");
        w.Line("// Each group is measured from one voltage and its duty, so that a clamped leg comes out exactly.");
        WriteDuties(extents);
        w.Line("return usable / reach;");
    }

    /// <summary>Finds the lowest and the highest voltage of each group, and returns the names that hold them.</summary>
    protected abstract List<(string Low, string High)> WriteExtents();

    /// <summary>The largest of the groups' spans, none of which is negative, as one number.</summary>
    protected abstract string Widest(List<string> spans);

    protected abstract void WriteDuties(List<(string Low, string High)> extents);

    protected string Min(string left, string right) => $"{Comparer}.Min({left}, {right})";

    protected string Max(string left, string right) => $"{Comparer}.Max({left}, {right})";

    protected string Wider(string left, string right) => $"{Comparer}.Wider({left}, {right})";

    protected void Declare(string name, string value, string? type = null) =>
        Writer.Statement($"{type ?? Writer.Number} {name} = {value};", "), ");
}
