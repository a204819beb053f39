using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Backends.Matlab;

/// <summary>What a class may be called in both Matlab and Octave.</summary>
internal static partial class MatlabName
{
    private const int Longest = 63;

    private static readonly HashSet<string> Keywords =
    [
        .. """
            arguments break case catch classdef continue else elseif end enumeration events for function global if methods
            otherwise parfor persistent properties return spmd switch try while do until unwind_protect unwind_protect_cleanup
            end_try_catch end_unwind_protect endarguments endclassdef endenumeration endevents endfor endfunction endif
            endmethods endparfor endproperties endspmd endswitch endwhile
            """.Split(' ', '\r', '\n'),
    ];

    /// <summary>Refuses a name that is not valid, or that the class's own code needs for something else.</summary>
    /// <exception cref="InputException">It is such a name.</exception>
    public static void Check(string name, string code)
    {
        var fault = name switch
        {
            _ when name.Length > Longest || !Identifier().IsMatch(name) =>
                $"is no name in Matlab. Use up to {Longest} ASCII letters, digits and underscores, with a letter first",
            _ when Keywords.Contains(name) => "is a keyword in Matlab or Octave. Choose another name",
            _ when Word().Matches(code).Any(word => word.Value == name) =>
                "is the name of a variable or function that the class itself uses. Choose another name",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException($"--name: {Prose.Quote(name)} {fault}.");
        }
    }

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_]*\z")]
    private static partial Regex Identifier();

    /// <summary>A word of code. Strings and comments are matched whole, and so equal no name.</summary>
    [GeneratedRegex(@"(?<!\.)'[^'\n]*'|%.*|\w+")]
    private static partial Regex Word();
}
