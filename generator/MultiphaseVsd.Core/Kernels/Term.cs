using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>A constant times a value. The default is zero.</summary>
/// <param name="Value">An input's number, or the number of inputs plus a sum's number.</param>
/// <param name="Coefficient">The constant.</param>
internal readonly record struct Term(int Value, Real Coefficient)
{
    public bool IsZero => Coefficient.IsZero;

    /// <summary>Whether the term is the value itself.</summary>
    public bool IsPlain => Coefficient.High == 1;

    /// <summary>Whether the term is the value's negative.</summary>
    public bool IsNegated => Coefficient.High == -1;

    public static Term operator -(Term term) => term with { Coefficient = -term.Coefficient };

    public static Term operator *(Real factor, Term term) => term with { Coefficient = factor * term.Coefficient };
}
