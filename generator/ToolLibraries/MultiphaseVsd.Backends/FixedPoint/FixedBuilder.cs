using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>The operations of one fixed-point graph under construction, what they cost, and how they round.</summary>
internal sealed class FixedBuilder(FixedFormat format)
{
    /// <summary>Where fewer bits than these are dropped, ties are common, and would leave a bias if all went up.</summary>
    private const int BitsThatMakeTiesRare = 8;

    private readonly List<Operation> operations = [];
    private readonly List<FixedValue> values = [];
    private readonly Dictionary<int, Role> roles = [];
    private readonly Dictionary<(int Id, int Fraction), FixedValue> narrowed = [];

    public FixedFormat Format => format;

    public IReadOnlyList<Operation> Operations => operations;

    public IReadOnlyList<FixedValue> Values => values;

    public IReadOnlyDictionary<int, Role> Roles => roles;

    /// <summary>Roughly the instructions on a 32-bit core, to compare programs by.</summary>
    public int Cost { get; set; }

    public FixedValue Zero => field ??= Add(new Operation.Sum(), format.Width, fraction: 0, range: 0, error: 0);

    public FixedValue Add(Operation operation, int width, int fraction, double range, double error)
    {
        operations.Add(operation);
        values.Add(new(values.Count, width, fraction, range, error));
        return values[^1];
    }

    /// <summary>A number of the format that comes from outside.</summary>
    public FixedValue Take(Operation operation) => Add(operation, format.Width, fraction: 0, format.FullScale, error: 0);

    public FixedValue Mark(FixedValue value, Role role)
    {
        roles[value.Id] = role;
        return value;
    }

    /// <summary>The value with fewer bits after the point, rounded down.</summary>
    public FixedValue Floor(FixedValue value, int fraction) =>
        Shift(value, fraction, Rounding.Down, 2 * value.RoundingError(fraction));

    /// <summary>The value rounded into at most 32 bits, ready to be multiplied. The caller sees to it that it fits.</summary>
    public FixedValue Narrow(FixedValue value, int fraction)
    {
        if (fraction == value.Fraction && value.Width <= 32)
        {
            return value;
        }

        if (!narrowed.TryGetValue((value.Id, fraction), out var result))
        {
            var rounded = Round(value, fraction);
            result = Add(new Operation.Narrow(rounded.Id), width: 32, fraction, rounded.Range, rounded.Error);
            narrowed[(value.Id, fraction)] = result;
        }

        return result;
    }

    /// <summary>The value as one of the format: rounded, and saturated here and nowhere before.</summary>
    public FixedValue Finish(FixedValue value)
    {
        if (value.Width == format.Width && value.Fraction == 0)
        {
            return value;
        }

        var rounded = Round(value, 0);
        return Add(new Operation.Saturate(rounded.Id, format.Width), format.Width, fraction: 0, format.FullScale, rounded.Error);
    }

    private FixedValue Round(FixedValue value, int fraction)
    {
        var error = value.RoundingError(fraction);
        if (error > 0 && Math.ScaleB(value.Range + error, value.Fraction) >= Math.ScaleB(1, ShiftWidth(value) - 1) - 1)
        {
            // Adding the half could overflow. The last bit has no say in the result, so it makes room.
            value = Shift(value, value.Fraction - 1, Rounding.Down, error: 0);
        }

        var tiesAreRare = value.Fraction - fraction >= BitsThatMakeTiesRare;
        return Shift(value, fraction, tiesAreRare ? Rounding.NearestTiesUp : Rounding.NearestTiesToEven, error);
    }

    private FixedValue Shift(FixedValue value, int fraction, Rounding rounding, double error)
    {
        if (fraction == value.Fraction)
        {
            return value;
        }

        var width = ShiftWidth(value);
        Cost += (rounding == Rounding.Down ? 1 : 2) * width / 32;
        var shift = new Operation.Shift(value.Id, value.Fraction - fraction, rounding);
        return Add(shift, width, fraction, value.Range + error, value.Error + error);
    }

    private int ShiftWidth(FixedValue value) => Math.Max(value.Width, format.WideWidth);
}
