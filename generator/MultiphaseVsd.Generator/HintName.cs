using System.Globalization;
using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Generator;

/// <summary>The name of a class's generated file.</summary>
internal static class HintName
{
    /// <summary>
    /// File names ignore case and allow few characters, so a hash (FNV-1a) of the exact full name keeps them apart.
    /// </summary>
    public static string Of(Host host)
    {
        var fullName =
            string.Join(".", host.Namespace.Concat(host.Types.Select(type => $"{type.Name}`{type.TypeParameters.Count.Text()}")));
        var hash = fullName.Aggregate(14695981039346656037, (sum, c) => unchecked((sum ^ c) * 1099511628211));
        var name = string.Concat(
            host.Types[host.Types.Count - 1].Name.Take(60).Select(c => c < 128 && char.IsLetterOrDigit(c) ? c : '_'));
        return $"{name}.{hash.ToString("x16", CultureInfo.InvariantCulture)}.g.cs";
    }
}
