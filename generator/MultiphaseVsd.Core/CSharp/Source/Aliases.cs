namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>How generated code names a namespace. Before <c>::</c> only aliases count, so no user's type can hide it.</summary>
internal static class Aliases
{
    public const string Sys = "Sys::";
    public const string Analysis = "Analysis::";
    public const string Compiler = "Compiler::";
    public const string Json = "Json::";
    public const string Simd = "Simd::";
    public const string Tools = "Tools::";
    public const string Library = "Vsd::";
    public const string Runtime = "Runtime::";

    /// <summary>The targets that have SIMD and static members in interfaces.</summary>
    public const string Modern = "NET8_0_OR_GREATER";

    /// <summary>The directive for each alias that a text uses, and the text, in which a taken alias is renamed.</summary>
    public static (List<string> Directives, string Text) Resolve(string text, Host host)
    {
        var (library, json) = (host.LibraryAlias, host.Json?.Alias);
        (string Use, string? Root, string Namespace, string? Condition)[] all =
        [
            (Sys, null, "System", null),
            (Tools, null, "System.CodeDom.Compiler", null),
            (Analysis, null, "System.Diagnostics.CodeAnalysis", null),
            (Compiler, null, "System.Runtime.CompilerServices", null),
            (Simd, null, "System.Runtime.Intrinsics", Modern),
            (Json, json, "System.Text.Json.Serialization", host.Json?.Condition),
            (Library, library, "MultiphaseVsd", null),
            (Runtime, library, "MultiphaseVsd.CompilerServices", null),
        ];
        var used = all.Where(alias => text.Contains(alias.Use)).ToList();
        var roots = used.Select(alias => alias.Root).OfType<string>().Distinct().ToList();
        string Free(string name) => roots.Contains(name) || host.GlobalAliases.Contains(name) ? Free(name + "_") : name;

        var directives = roots.ConvertAll(root => $"extern alias {CSharpWriter.Identifier(root)};");
        foreach (var (use, root, space, condition) in used)
        {
            var name = Free(use.TrimEnd(':'));
            var directive = $"using {name} = {CSharpWriter.Identifier(root ?? "global")}::{space};";
            directives.AddRange(condition is null ? [directive] : [$"#if {condition}", directive, "#endif"]);
            text = text.Replace(use, name + "::");
        }

        return (directives, text);
    }
}
