using System.Text.RegularExpressions;
using MultiphaseVsd.Backends.Common;

namespace MultiphaseVsd.Backends.C.Syntax;

/// <summary>
/// Copies the C that does not depend on the winding, the files under <c>Parts</c>, into a header. A name that starts with
/// <c>vsd_</c> or <c>VSD_</c> is either a placeholder that the format's file defines, or takes the header's name.
/// </summary>
internal sealed partial class CParts(CWriter w, CNames names, NumberFormat format)
{
    private readonly HashSet<string> included = [];

    private readonly Dictionary<string, string> placeholders = Definition().Matches(Read("format_" + Suffix(format)))
        .ToDictionary(definition => definition.Groups["name"].Value, definition => definition.Groups["value"].Value);

    public string ValueType => placeholders["vsd_value_t"];

    public string AngleType => placeholders["vsd_angle_t"];

    /// <summary>Adds a placeholder that depends on the winding.</summary>
    public void Define(string name, string value) => placeholders[name] = value;

    /// <summary>Adds a condition that depends on the winding.</summary>
    public void Define(string name, bool holds) => Define(name, holds ? "1" : "0");

    /// <summary>Whether a condition holds.</summary>
    public bool Holds(string name) => placeholders[name] == "1";

    /// <summary>The text of a placeholder.</summary>
    public string this[string name] => placeholders[name];

    /// <summary>Writes a part after the parts that it includes, unless the header has it already.</summary>
    public void Include(string part)
    {
        if (included.Add(part))
        {
            Copy(part, new Dictionary<string, string>());
        }
    }

    /// <summary>Includes the one of several parts, such as <c>sine_q15</c>, that is for the header's format.</summary>
    public void IncludeForFormat(string stem) => Include($"{stem}_{Suffix(format)}");

    /// <summary>Writes a part, even a second time, with other words for some of its names.</summary>
    public void Copy(string part, IReadOnlyDictionary<string, string> replacements)
    {
        var text = CConditions.Settle(Read(part), Holds);
        foreach (var include in Directive().Matches(text).Select(directive => directive.Groups["part"]))
        {
            if (include.Success)
            {
                Include(include.Value);
            }
        }

        var body = Directive().Replace(text, "").Trim();
        w.Gap();
        w.Lines(Name().Replace(body, name => replacements.GetValueOrDefault(name.Value) ?? Expand(name.Value)).Split('\n'));
    }

    private static string Suffix(NumberFormat format) => format.ToString().ToLowerInvariant();

    private static string Read(string part) => Embedded.Read(part + ".h");

    [GeneratedRegex(@"^#define (?<name>\w+) (?<value>.+)$", RegexOptions.Multiline)]
    private static partial Regex Definition();

    [GeneratedRegex("""^#(pragma once|include "(?<part>\w+)\.h")\n""", RegexOptions.Multiline)]
    private static partial Regex Directive();

    [GeneratedRegex(@"\b(vsd|VSD)_\w+")]
    private static partial Regex Name();

    private string Expand(string name) => name switch
    {
        _ when placeholders.TryGetValue(name, out var value) => value,
        ['V', 'S', 'D', '_', .. var words] => names.Constant(words),
        ['v', 's', 'd', '_', .. var words, '_', 't'] => names.Type(words),
        _ => names.Function(name["vsd_".Length..]),
    };
}
