namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>The bits that a datapath keeps after the point.</summary>
/// <param name="Guard">Those of a value between the ports.</param>
/// <param name="Factor">Those of a cosine or a sine. A constant is about as fine.</param>
internal sealed record Fractions(int Guard, int Factor);

/// <summary>The sums of products in which the architectures differ.</summary>
internal interface IArithmetic
{
    /// <summary>The matrix times the values, with a name for each row.</summary>
    List<Estimate> Multiply(IReadOnlyList<Estimate> values, IReadOnlyList<string> names);

    /// <summary>The sum or the difference of two products. The error is that which this adds.</summary>
    /// <param name="name">The result's name.</param>
    /// <param name="first">The one product.</param>
    /// <param name="second">The other.</param>
    /// <param name="sign">1 or −1, for the second.</param>
    /// <param name="range">The largest magnitude of the result, before this rounds anything.</param>
    Estimate Combine(string name, Word first, Word second, int sign, double range);

    /// <summary>The value in the form from which outputs are rounded.</summary>
    Estimate Gather(Estimate value);
}
