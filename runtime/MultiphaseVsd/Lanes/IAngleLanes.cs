using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Lanes;

/// <summary>
/// What the sine and cosine need of a vector beyond a kernel's arithmetic.
/// </summary>
/// <remarks>
/// Each width and precision is its own struct of one-line members. A generic one would need a type test in every member, and
/// the temporaries of those tests would use up the locals that the JIT allows a kernel for inlining.
/// </remarks>
internal interface IAngleLanes<TVector> : ILanes<TVector>
{
    /// <summary>Whether every lane is at most <paramref name="limit"/>; false for NaN.</summary>
    bool AllAtMost(TVector value, double limit);

    /// <summary>Advances an angle by the quarter turns that the two lowest mantissa bits of <paramref name="turns"/> count.</summary>
    void AddQuarterTurns(TVector turns, ref TVector cos, ref TVector sin);
}
