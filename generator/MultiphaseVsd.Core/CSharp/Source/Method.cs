namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>A method's name, parameters and documentation. Its forward, its kernel and an interface all print this one.</summary>
/// <param name="Returns">The type; empty for a constructor.</param>
/// <param name="Name">As it is declared, such as <c>ToDq</c> or <c>operator +</c>.</param>
/// <param name="Parameters">In order.</param>
internal sealed record Method(string Returns, string Name, params IReadOnlyList<Parameter> Parameters)
{
    /// <summary>Null to inherit the documentation.</summary>
    public string? Summary { get; init; }

    /// <summary>Further tags, such as <c>returns</c> and <c>remarks</c>, with their text.</summary>
    public IReadOnlyList<(string Tag, string Text)> Notes { get; init; } = [];

    public Signature Signature => new(MetadataName, string.Join(", ", Parameters.Select(parameter => parameter.InSignature)));

    /// <summary>A call that hands on every parameter.</summary>
    public string Call => $"{Name}({string.Join(", ", Parameters.Select(parameter => parameter.Argument))})";

    private string MetadataName => Name switch
    {
        _ when Returns == "" => ".ctor",
        "operator +" => "op_Addition",
        "operator -" => Parameters.Count == 1 ? "op_UnaryNegation" : "op_Subtraction",
        "operator *" => "op_Multiply",
        "operator ==" => "op_Equality",
        "operator !=" => "op_Inequality",
        _ => Name,
    };

    /// <summary>The declaration. Only that of a public method has default values.</summary>
    public string Header(string modifiers, bool withDefaults = false)
    {
        var parameters = Parameters.Select(
            parameter => parameter.Declaration + (withDefaults && parameter.Default is { } value ? $" = {value}" : ""));
        return $"{$"{modifiers} {Returns}".TrimEnd()} {Name}({string.Join(", ", parameters)})";
    }
}

/// <summary>One parameter, and what its documentation says, if anything.</summary>
internal sealed record Parameter(string Type, string Name, string? Meaning = null)
{
    public string? Default { get; init; }

    public string Declaration => $"{Modifier}{Type} {Name}";

    public string Argument => Modifier + Name;

    /// <summary>A type has at most one alias, at its start.</summary>
    public string InSignature => (Modifier == "" ? "" : "ref ") + Type.Substring(Type.LastIndexOf(':') + 1);

    private string Modifier { get; init; } = "";

    public static Parameter In(object type, string name, string? meaning = null) =>
        new($"{type}", name, meaning) { Modifier = "in " };

    public static Parameter Out(object type, string name, string meaning) => new($"{type}", name, meaning) { Modifier = "out " };
}
