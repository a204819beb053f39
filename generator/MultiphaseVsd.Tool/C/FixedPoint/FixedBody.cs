using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Tool.C.Syntax;

namespace MultiphaseVsd.Tool.C.FixedPoint;

/// <summary>The statements of one fixed-point function under construction, and what they cost.</summary>
internal sealed class FixedBody(FixedFormat format, CNames names)
{
    private readonly List<string> lines = [];
    private readonly List<string> unread = ["input"];
    private readonly Dictionary<(string Text, int Fraction), FixedValue> narrowed = [];

    public FixedFormat Format => format;

    public CNames Names => names;

    public ValueNames Variables { get; } = new();

    /// <summary>Roughly the instructions on a 32-bit core, to compare programs by.</summary>
    public int Cost { get; set; }

    /// <summary>Whether any value has 64 bits, and so may need the helpers for them.</summary>
    public bool UsesInt64 { get; private set; }

    /// <summary>A constant too small for the format leaves its value unread, which compilers warn of.</summary>
    public IEnumerable<string> Lines => [.. lines, .. unread.Select(name => $"(void){name};")];

    public void Add(string line) => lines.Add(line);

    /// <summary>Declares a variable for a sum of terms, all but the first of which start with their sign.</summary>
    public FixedValue Declare(FixedValue variable, params IReadOnlyList<string> terms)
    {
        var (type, name) = ($"int{variable.Width}_t", variable.Text);
        var remark = $"/* Q{format.Bits + variable.Fraction}, up to {NumberText.Brief(variable.Range / format.FullScale)} */";
        var whole = $"const {type} {name} = {string.Join(' ', terms)}; {remark}";
        if (terms.Count == 1 || whole.Length + 4 <= CodeWriter.Width)
        {
            lines.Add(whole);
        }
        else
        {
            lines.Add($"{type} {name} = {terms[0]}; {remark}");
            lines.AddRange(terms.Skip(1).Select(term => $"{name} {term[0]}={term[1..]};"));
        }

        UsesInt64 |= variable.Width == 64;
        unread.Add(name);
        return variable;
    }

    /// <summary>The value as an expression of at least this width. An <c>int</c> may have only 16 bits.</summary>
    public string Read(FixedValue value, int width = 0)
    {
        unread.Remove(value.Text.Split('.')[0]);
        return value.Width < width ? $"(int{width}_t){value.Text}" : value.Text;
    }

    /// <summary>The value with fewer bits after the point, rounded down.</summary>
    public FixedValue Floor(FixedValue value, int fraction) =>
        Shift("floor", value, fraction, 2 * value.RoundingError(fraction), operations: 1);

    /// <summary>The value rounded into at most 32 bits, ready to be multiplied. The caller sees to it that it fits.</summary>
    public FixedValue Narrow(FixedValue value, int fraction)
    {
        if (fraction == value.Fraction && value.Width <= 32)
        {
            return value;
        }

        if (!narrowed.TryGetValue((value.Text, fraction), out var variable))
        {
            var rounded = Round(value, fraction);
            var text = rounded.Width > 32 ? $"{names.Helper("narrow")}({Read(rounded)})" : Read(rounded);
            variable = Declare(rounded with { Text = Variables.Next("rounded"), Width = 32 }, text);
            narrowed[(value.Text, fraction)] = variable;
        }

        return variable;
    }

    /// <summary>The value as one of the format: rounded, and saturated here and nowhere before.</summary>
    public FixedValue Finish(FixedValue value)
    {
        if (value.Width == format.Width && value.Fraction == 0)
        {
            return value with { Text = Read(value) };
        }

        var rounded = Round(value, 0);
        var text = rounded.Width > format.WideWidth ? $"(int{format.WideWidth}_t){Read(rounded)}" : Read(rounded);
        return new($"{names.Helper("saturate")}({text})", format.Width, 0, format.FullScale, rounded.Error);
    }

    private FixedValue Round(FixedValue value, int fraction)
    {
        var error = value.RoundingError(fraction);
        if (error > 0 && Math.ScaleB(value.Range + error, value.Fraction) >= Math.ScaleB(1, HelperWidth(value) - 1) - 1)
        {
            // Adding the half could overflow. The last bit has no say in the result, so it makes room.
            value = Shift("floor", value, value.Fraction - 1, error: 0, operations: 1);
        }

        return Shift("round", value, fraction, error, operations: 2);
    }

    private FixedValue Shift(string helper, FixedValue value, int fraction, double error, int operations)
    {
        if (fraction == value.Fraction)
        {
            return value;
        }

        var width = HelperWidth(value);
        var function = names.Helper(width > format.WideWidth ? helper + "64" : helper);
        Cost += operations * width / 32;
        var call = $"{function}({Read(value)}, {value.Fraction - fraction}U)";
        return new(call, width, fraction, value.Range + error, value.Error + error);
    }

    private int HelperWidth(FixedValue value) => Math.Max(value.Width, format.WideWidth);
}
