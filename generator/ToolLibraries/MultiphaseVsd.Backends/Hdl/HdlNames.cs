using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Languages;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Backends.Hdl;

/// <summary>The names that the user chooses: the core's, and through the fields those of its ports.</summary>
internal static class HdlNames
{
    /// <exception cref="InputException">The language would refuse one, or two are the same.</exception>
    public static void Check(Language language, string name, Ports ports)
    {
        const string Rename = "Rename the field with --phase-names or --component-names";
        var taken = new HashSet<string>(language.Comparer);
        foreach (var port in ports.All.Select(port => port.Name))
        {
            if (!language.IsName(port))
            {
                throw new InputException(
                    $"the port {Prose.Quote(port)} is no name in {language.Name}. {Rename}: use {language.NameRule}.");
            }

            if (!taken.Add(port))
            {
                throw new InputException($"two ports would be called {Prose.Quote(port)}. {Rename}.");
            }
        }

        var fault = name switch
        {
            _ when !language.IsName(name) => $"is no name in {language.Name}. Use {language.NameRule}",
            _ when language.Reserved.Contains(name) => $"has a meaning of its own in {language.Name}. Choose another name",
            _ when taken.Contains(name) => "is the name of one of the core's ports. Choose another name",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException($"--name: {Prose.Quote(name)} {fault}.");
        }
    }
}
