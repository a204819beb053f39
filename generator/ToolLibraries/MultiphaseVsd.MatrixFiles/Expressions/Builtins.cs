namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>The constants, and the functions of one number, under the names that the languages give them.</summary>
internal static partial class Builtins
{
    /// <summary>Takes off the library: "np.linalg.inv" is "inv", and "Math.Sqrt" is "sqrt".</summary>
    public static string Plain(string name)
    {
        var plain = Library().Replace(name, "");
        return plain == name ? name : plain.ToLowerInvariant();
    }

    public static double? Constant(string name) => Plain(name) switch
    {
        "pi" or "Pi" or "PI" or "π" or "M_PI" => Math.PI,
        "M_PI_2" => Math.PI / 2,
        "M_PI_4" => Math.PI / 4,
        "M_SQRT2" or "sqrt2" when name != "sqrt2" => Math.Sqrt(2),
        "M_SQRT1_2" => Math.Sqrt(0.5),
        "sqrt3" when name != "sqrt3" => Math.Sqrt(3),
        "tau" when name != "tau" => Math.Tau,
        _ => null,
    };

    /// <summary>Degrees are reduced exactly, so that cosd(90) is 0 as in Matlab.</summary>
    public static Func<double, double>? Function(string name) => Plain(name) switch
    {
        "sqrt" or "sqrtf" or "sqrtl" or "SQRT" or "Sqrt" => Math.Sqrt,
        "sin" or "sinf" or "sinl" or "SIN" => Math.Sin,
        "cos" or "cosf" or "cosl" or "COS" => Math.Cos,
        "tan" or "tanf" or "tanl" or "TAN" => Math.Tan,
        "sind" => degrees => double.SinPi(degrees / 180),
        "cosd" => degrees => double.CosPi(degrees / 180),
        "tand" => degrees => double.TanPi(degrees / 180),
        "sinpi" => double.SinPi,
        "cospi" => double.CosPi,
        "deg2rad" or "radians" or "RADIANS" => double.DegreesToRadians,
        "rad2deg" or "degrees" or "DEGREES" => double.RadiansToDegrees,
        "abs" or "fabs" or "fabsf" or "ABS" => Math.Abs,
        _ => null,
    };

    public static bool IsWave(string name) => Plain(name).ToLowerInvariant().TrimEnd('d', 'f') is "sin" or "cos";

    /// <summary>A conversion to these changes no more than the last digits, which are kept.</summary>
    public static bool IsFloatingType(string name) => FloatingType().IsMatch(Plain(name));

    [GeneratedRegex(@"^((np|numpy|jnp|math|sp|sym|sympy|scipy|torch|pd|pandas|linalg|Math|MathF|std|numbers)\.)+")]
    private static partial Regex Library();

    [GeneratedRegex(@"^(float(32|64)?(_t|_)?|double|single|longdouble|f4|f8|f32|f64|real(32|64)?_T)$")]
    private static partial Regex FloatingType();
}
