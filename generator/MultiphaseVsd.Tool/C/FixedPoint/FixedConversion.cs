using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.C.FixedPoint;

/// <summary>One conversion in integers.</summary>
/// <param name="Conversion">What it converts.</param>
/// <param name="Body">Its statements, which fill the variable <c>output</c>.</param>
/// <param name="Error">The farthest that any output lies from the exact one, saturated, in LSB.</param>
/// <param name="Reach">The largest exact output for inputs of magnitude up to 1.</param>
internal sealed record FixedConversion(Conversion Conversion, FixedBody Body, double Error, double Reach)
{
    /// <summary>The error to state: rounded up to a tenth, past the noise of working it out in double.</summary>
    public double StatedError => Math.Ceiling((10 * Error) - 0.001) / 10;

    /// <summary>The largest magnitude of the inputs with which no output saturates.</summary>
    public long SafeInput
    {
        get
        {
            var largest = Body.Format.FullScale - 1;
            return (long)Math.Clamp((largest - StatedError) / Reach, 0, largest);
        }
    }
}
