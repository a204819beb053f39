using System.Text.RegularExpressions;

namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>What a declaration takes in its type, so that no other declaration can have it.</summary>
/// <param name="Name">The name, as in metadata.</param>
/// <param name="Parameters">
/// For a method, its parameters' types by their simple .NET names, with <c>ref</c> for every kind of reference. Null otherwise.
/// </param>
internal sealed record Signature(string Name, string? Parameters = null)
{
    private static readonly Regex Qualifier = new(@"[\w.:]+[.:]");
    private static readonly Regex Keyword = new(@"\b(in|out|int|float|double|string|object)\b");

    /// <summary>Methods may share a name. Nothing else may.</summary>
    public bool ClashesWith(Signature other) =>
        Name == other.Name && (Parameters is null || other.Parameters is null || Parameters == other.Parameters);

    /// <summary>Reads the header of a generated method, constructor or operator.</summary>
    public static Signature OfMethod(string header)
    {
        var open = header.IndexOf('(');
        var words = header.Substring(0, open).Split(' ');
        var types = ParameterTypes(header.Substring(open + 1).TrimEnd(')'));
        var name = words switch
        {
            [.., "operator", var symbol] => OperatorName(symbol, types.Count),
            [_, _] => ".ctor",
            _ => words[words.Length - 1],
        };
        return new(name, string.Join(", ", types));
    }

    /// <summary>A property also takes the name of its getter.</summary>
    public static Signature[] OfProperty(string header) => [new(LastWord(header)), new("get_" + LastWord(header), "")];

    public static Signature[] OfIndexer(string type) =>
        [new("Item"), new("get_Item", "Int32"), new("set_Item", "Int32, " + Simplify(type))];

    /// <summary>Reads the header of a field or a type.</summary>
    public static Signature OfName(string header) => new(LastWord(Before(header, " : ")));

    private static List<string> ParameterTypes(string parameters)
    {
        List<string> types = [];
        foreach (var parameter in parameters.Split([", "], StringSplitOptions.RemoveEmptyEntries))
        {
            var typeAndName = Before(parameter, " = ");
            types.Add(Simplify(typeAndName.Substring(0, typeAndName.LastIndexOf(' '))));
        }

        return types;
    }

    private static string Simplify(string type) => Keyword.Replace(Qualifier.Replace(type, ""), word => word.Value switch
    {
        "in" or "out" => "ref",
        "int" => nameof(Int32),
        "float" => nameof(Single),
        "double" => nameof(Double),
        "string" => nameof(String),
        _ => nameof(Object),
    });

    private static string OperatorName(string symbol, int operands) => symbol switch
    {
        "+" => "op_Addition",
        "-" => operands == 1 ? "op_UnaryNegation" : "op_Subtraction",
        "*" => "op_Multiply",
        "==" => "op_Equality",
        "!=" => "op_Inequality",
        _ => throw new ArgumentOutOfRangeException(nameof(symbol), symbol, "The operator's name in metadata is not known."),
    };

    private static string Before(string text, string mark) => text.Split([mark], StringSplitOptions.None)[0];

    private static string LastWord(string header) => header.Substring(header.LastIndexOf(' ') + 1).TrimStart('@');
}
