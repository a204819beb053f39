namespace MultiphaseVsd.Recordings.Tables;

/// <summary>What the quick reading and writing of numbers share.</summary>
internal static class Powers
{
    /// <summary>
    /// Those past 1e22 are rounded, and serve only to write floats: the residue that is left where phases cancel. Each float
    /// that needs one gets .NET's own text, but for 1.01946067E-16, whose last digit is a near tie and reads back either way.
    /// </summary>
    public static ReadOnlySpan<double> OfTen =>
    [
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
        1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23, 1e24, 1e25, 1e26, 1e27, 1e28,
    ];
}
