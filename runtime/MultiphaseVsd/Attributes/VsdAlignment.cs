namespace MultiphaseVsd;

/// <summary>Which rotating axis lies on the first phase at θ = 0.</summary>
public enum VsdAlignment
{
    /// <summary>The d axis: d = α cos θ + β sin θ.</summary>
    DAxis,

    /// <summary>The q axis: q = α cos θ + β sin θ.</summary>
    QAxis,
}
