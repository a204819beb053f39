namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>
/// Collects the members of one type as emitters declare them, each with the names that it takes. Whatever was written since the
/// member before, such as documentation, belongs to the next one.
/// </summary>
internal sealed class MemberList(CSharpWriter w)
{
    private readonly List<Member> members = [];

    public IReadOnlyList<Member> All => members;

    public void Constant(string type, string name, string value)
    {
        w.Line($"public const {type} {name} = {value};");
        members.Add(new(w.Take(), new Signature(name)));
    }

    /// <summary>A field of the struct <paramref name="owner"/>.</summary>
    public void Field(string owner, string type, string name)
    {
        w.Line($"public {type} {CSharpWriter.Identifier(name)};");
        members.Add(new(w.Take(), new Signature(name)) { Stores = $"{owner}.{name}" });
    }

    /// <summary>A property also takes the name of its getter.</summary>
    public void Property(string type, string name, string expression)
    {
        w.MarkGenerated();
        w.Arrow($"public static {type} {name}", expression);
        members.Add(new(w.Take(), new(name), new("get_" + name, "")));
    }

    public void Indexer(Action accessors)
    {
        w.MarkGenerated();
        w.Body($"public {w.Number} this[int index]", accessors);
        members.Add(new(w.Take(), new("Item"), new("get_Item", "int"), new("set_Item", "int, " + w.Number)));
    }

    /// <summary>A method, constructor or operator that is one expression.</summary>
    public void Method(string modifiers, Method method, string expression, Traits? traits = null)
    {
        Start(method, traits);
        w.Arrow(method.Header(modifiers, withDefaults: true), expression);
        members.Add(new(w.Take(), method.Signature) { Traits = traits ?? new() });
    }

    public void Method(string modifiers, Method method, Action body)
    {
        Start(method, traits: null);
        w.Body(method.Header(modifiers), body);
        members.Add(new(w.Take(), method.Signature));
    }

    /// <summary>A member whose name the user cannot take: an interface's explicit one, or one of a private type.</summary>
    public void Unlisted(Action declaration, string? implements = null)
    {
        declaration();
        members.Add(new(w.Take()) { Traits = new() { Implements = implements } });
    }

    /// <summary>A type that is complete as <paramref name="body"/> writes it.</summary>
    public void Type(string keywords, string name, string? bases, Action body)
    {
        w.MarkGenerated(hasCode: !keywords.EndsWith("enum", StringComparison.Ordinal));
        w.Body($"{keywords} {name}{(bases is null ? "" : " : " + bases)}", body);
        members.Add(new(w.Take(), new Signature(name)));
    }

    /// <summary>
    /// A type whose members go into the list that is returned. They are marked as generated one by one, since an
    /// attribute on the type would hide the user's members from coverage too.
    /// </summary>
    public MemberList OpenType(string keywords, string name, Traits? traits = null)
    {
        var inner = new MemberList(w);
        w.Line($"{keywords} {name}");
        members.Add(new(w.Take(), new Signature(name)) { Members = inner.All, Traits = traits ?? new() });
        return inner;
    }

    /// <summary>A part of a struct of which the user may declare one too.</summary>
    public MemberList OpenStruct(string name) => OpenType("public partial struct", name, new() { IsExtensible = true });

    private void Start(Method method, Traits? traits)
    {
        w.Document(method);
        w.MarkGenerated();
        if (traits is { IsInlined: true })
        {
            w.Hint("Inline");
        }
    }
}
