using MultiphaseVsd.Backends.Common;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Backends.C.Syntax;

/// <summary>The names in a header, checked to be usable in both C and C++.</summary>
internal sealed class CNames
{
    /// <summary>
    /// The keywords of C up to C23 and of C++, the lower-case macros that compilers and common headers define, and the types
    /// of fixed-point fields.
    /// </summary>
    private static readonly HashSet<string> Reserved =
    [
        .. """
            alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class co_await
            co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype default delete do
            double dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace
            new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict
            return short signed sizeof static static_assert static_cast struct switch template this thread_local throw true try
            typedef typeid typename typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq
            errno i386 linux math_errhandling unix int16_t int32_t
            """.Split(' ', '\r', '\n'),
    ];

    /// <summary>Macros that only some headers define. A field may have such a name: the header sets the macro aside.</summary>
    private static readonly HashSet<string> OccasionalMacros =
        ["complex", "imaginary", "noreturn", "stdin", "stdout", "stderr", "near", "far", "small", "interface", "vector", "pixel"];

    private readonly Transform transform;
    private readonly string name;
    private readonly string functionPrefix;

    public CNames(Transform transform, string name, string? functionPrefix)
    {
        this.transform = transform;
        this.name = Checked(name, "--name");
        this.functionPrefix = Checked(functionPrefix ?? name, "--function-prefix");
        foreach (var shape in transform.Names.Shapes)
        {
            Fields(shape).ForEach(field => Checked(field, Flags.Spell(NameRules.OptionThatNames(shape))));
        }
    }

    /// <summary>It keeps the name's case, so that names which differ only in case get different guards.</summary>
    public string Guard => $"MULTIPHASE_VSD_{name}_H";

    public string NameClash => $"A header with other options is called {name} too. Give each its own --name.";

    public string ConstantsClash =>
        $"Another header has the constants {Constant("")}... too. Give the two names that differ by more than letter case.";

    /// <summary>The fields that a macro of the user's other headers could replace.</summary>
    public IEnumerable<string> FieldsAtRisk => transform.Names.Shapes.SelectMany(Fields).Intersect(OccasionalMacros);

    /// <summary>The macro that tells a part of this header from that of another of the same name.</summary>
    public string Identity(string part) => $"MULTIPHASE_VSD_{name}_{part}";

    public string Type(string word) => $"{name}_{word}_t";

    public string Type(Shape shape) => Type(Words.Of(shape));

    public string Function(string words) => $"{functionPrefix}_{words}";

    public string Function(Conversion conversion) => Function(Words.Of(conversion));

    /// <summary>A function that only the header itself calls.</summary>
    public string Helper(string words) => Function("impl_" + words);

    public string Constant(string words) => $"{name}_{words}".ToUpperInvariant();

    public List<string> Fields(Shape shape)
    {
        // The usual names of two phases may spell a keyword, as I and F do, through no choice of the user's.
        var fields = transform.Names[shape].Select(Casing.Snake).ToList();
        var areUsualPairs = shape == Shape.LineToLine && transform.Options.PhaseNames is null;
        return fields.ConvertAll(field => areUsualPairs && Reserved.Contains(field) ? field + "_" : field);
    }

    private static string Checked(string word, string flag)
    {
        if (FaultOf(word) is { } fault)
        {
            throw new InputException($"{flag}: {Prose.Quote(word)} {fault}.");
        }

        return word;
    }

    private static string? FaultOf(string word) => word switch
    {
        _ when !NameRules.IsIdentifier(word) || !word.All(char.IsAscii) =>
            "is no C identifier. Use ASCII letters, digits and underscores, with no digit first",
        _ when Reserved.Contains(word) => "is a keyword or macro in C or C++. Choose another name",
        ['_', '_' or (>= 'A' and <= 'Z'), ..] => "is reserved for the compiler in C. Start it with a letter",
        _ => null,
    };
}
