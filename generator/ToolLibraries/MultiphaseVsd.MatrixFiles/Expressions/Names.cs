namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>What people mean, in any language, by the names and numbers that they write near a matrix.</summary>
internal static partial class Names
{
    /// <summary>A date, a version or an equation's number would pass for arithmetic, and so for a factor.</summary>
    public static bool IsReference(string text) => Reference().IsMatch(text);

    /// <summary>A name such as i_abc, u or x stands for the phases that the matrix acts on.</summary>
    public static bool IsPhaseVector(string name) => PhaseVector().IsMatch(name);

    public static bool IsAlphaOrBeta(string name) => Regex.IsMatch(name, "(?i)al(ph|f)a|beta|α|β");

    /// <summary>Tinv, iT, T^{-1}, dq2abc or an equation that gives i_abc, but not the "invariant" of a title.</summary>
    public static bool IsInverse(string name) => Inverse().IsMatch(name);

    /// <summary>The i of "Ti" may as well stand for the current.</summary>
    public static bool MayBeInverse(string name) =>
        IsInverse(name) || name is [>= 'A' and <= 'Z', 'i'] or [.., '_', 'i'] or ['i', '_', ..];

    [GeneratedRegex(@"^\s*(v?[0-9]{1,4}([-/.])[0-9]{1,2}\2[0-9]|\([0-9]+\)\s*$)")]
    private static partial Regex Reference();

    [GeneratedRegex(@"(?i:abc|uvw)|^in(put)?$|^(\\[a-z]+\s*\{)?[iuvx]\}?(_|$)")]
    private static partial Regex PhaseVector();

    [GeneratedRegex(@"(?i:inv(?!ari|erter))|^i_?[A-Z]|^(\\\w+\{)?[iuvxf]\}?_\{?abc|\^\{-1\}|⁻¹|(?i:(2|to_?)abc$)")]
    private static partial Regex Inverse();
}
