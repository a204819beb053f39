using System.Text.RegularExpressions;
using static MultiphaseVsd.Tests.Manual.DocumentationTests;

namespace MultiphaseVsd.Tests.Tool;

/// <summary>The commands that the manual shows with their output.</summary>
public partial class ManualCommandTests
{
    public static TheoryData<string> PagesWithCommands { get; } = [.. Pages.Where(page => ConsoleBlock().IsMatch(Read(page)))];

    /// <summary>A page's commands run in one shell, which must print its other lines in that order.</summary>
    [TheoryWith("sh")]
    [MemberData(nameof(PagesWithCommands))]
    public void The_commands_print_what_the_page_shows(string page)
    {
        var lines = ConsoleBlock().Matches(Read(page)).SelectMany(block => block.Groups[1].Value.Split('\n'))
            .Where(line => line is not ("" or "...")).ToLookup(line => line.StartsWith("$ ", StringComparison.Ordinal));
        using var scratch = new Scratch();
        var output = scratch.Run("sh", scratch.Write("page.sh", $$"""
            exec 2>&1
            vsd() { command dotnet '{{Scratch.Tool}}' "$@"; }
            dotnet() { command dotnet '{{AppContext.BaseDirectory}}'"${3#samples/}.dll" $5; }
            {{string.Join('\n', lines[true].Select(line => line[2..]))}}
            exit 0
            """));

        var rest = output.Split('\n').AsEnumerable();
        foreach (var shown in lines[false])
        {
            Assert.True(rest.Contains(shown), $"Not printed: {shown}\n{output}");
            rest = rest.SkipWhile(line => line != shown).Skip(1).ToList();
        }
    }

    [GeneratedRegex("```console\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock();
}
