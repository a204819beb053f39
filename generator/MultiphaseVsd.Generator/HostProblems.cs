using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Generator;

/// <summary>Every message about the class, the spelling of its attributes, and the code that uses it.</summary>
internal static class HostProblems
{
    public static ProblemException Null(string option) =>
        new(Rule.MissingValue, new(option), $"{option} is null", $"Give it its values, or leave it out for the default");

    public static ProblemException Unreadable(string? option) => new(
        Rule.MissingValue,
        option is null ? null : new(option),
        $"{(option is null ? "An argument" : $"The value of {option}")} cannot be read",
        $"Write each option once, as its name, '=' and a constant of its type");

    public static Problem NotAClass(string name) =>
        New(Rule.CannotExtend, $"'{name}' is not a class. Put the attribute on a partial class or record.");

    public static Problem Unnamed() =>
        New(Rule.CannotExtend, "The declaration is not complete. Give the type and its type parameters their names.");

    public static Problem FileLocal(string name) =>
        New(Rule.CannotExtend, $"'{name}' is file-local, so generated code cannot add to it. Remove the 'file' modifier.");

    public static Problem NotPartial(string name, string target) =>
        New(
            Rule.CannotExtend,
            $"'{name}' is not partial, so the transforms cannot be added to '{target}'. Add the 'partial' modifier.");

    public static Problem ObsoleteAsError(string name) =>
        New(Rule.CannotExtend, $"'{name}' is obsolete as an error, so the transforms cannot use it. Make that a warning.");

    public static Problem MemberClash(string name, bool isStruct) => New(
        Rule.MemberClash,
        $"'{name}' clashes with a generated member. Rename or remove it" +
        (isStruct ? $"; to add to the generated struct, declare 'public partial struct {name}' in the class." : "."));

    public static Problem StructLayout(string name, string owner) => New(
        Rule.StructLayout,
        $"{(name == owner ? "A layout attribute or primary constructor" : $"'{name}'")} would change the layout of '{owner}', " +
        "which holds only its generated fields. Add only methods, computed properties and static members.");

    public static Problem RepeatedAttribute(string attribute) =>
        New(Rule.RepeatedAttribute, $"The class already has a {attribute}. Remove this one, or give it a class of its own.");

    public static Problem NoWinding(string attribute, string name)
    {
        var shortName = attribute.Split('.')[1].Replace(nameof(Attribute), "");
        return New(Rule.NoWinding, $"[{shortName}] needs a winding. Add [VsdTransform] to '{name}'.");
    }

    public static Problem SensorsWithoutNeutral(string shape, string host, Neutral neutral) => New(
        Rule.SensorsWithoutNeutral,
        $"{shape} assumes that each set sums to zero, but '{host}' has {Neutrals.Setting(neutral)}. A set need not sum to zero " +
        "there, least of all with a phase open, and the result is then wrong. Measure every phase, and convert an Abc.");

    public static Problem JsonInSameProject(string generated, string host) => New(
        Rule.JsonInSameProject,
        $"System.Text.Json's generator cannot see the fields of '{generated}', which are generated in this project, so it " +
        $"would write {{}} and read back zeros. Move '{host}' to a class library that this project refers to.");

    public static Problem InternalError(Host host, Exception error) => New(
        Rule.InternalError,
        $"Generating '{host.Name}' failed with {error.GetType().Name}: {error.Message} " +
        "This is a fault in MultiphaseVsd; please report it with the attribute.");

    private static Problem New(Rule rule, string message) => new(rule, null, message);
}
