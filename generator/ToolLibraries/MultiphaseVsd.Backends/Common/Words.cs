using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.Common;

/// <summary>The names that all languages but C# share.</summary>
internal static class Words
{
    public static string Of(Shape shape) => shape == Shape.AlphaBeta ? "alphabeta" : Casing.Snake(shape.ToString());

    public static string Of(Conversion conversion) => $"{Of(conversion.Source)}_to_{Of(conversion.Target)}";

    /// <summary>The constant that lists a frame's fields.</summary>
    public static string NamesOf(Shape shape) => shape switch
    {
        Shape.Abc => "PHASE_NAMES",
        Shape.AlphaBeta => "COMPONENT_NAMES",
        Shape.Sensors => "SENSOR_NAMES",
        _ => Of(shape).ToUpperInvariant() + "_NAMES",
    };

    /// <summary>The constant that holds the matrix of a conversion that does not rotate.</summary>
    public static string MatrixOf(Conversion conversion) => conversion.Source switch
    {
        Shape.Abc => "FORWARD",
        Shape.AlphaBeta => "INVERSE",
        _ => Of(conversion).ToUpperInvariant(),
    };
}
