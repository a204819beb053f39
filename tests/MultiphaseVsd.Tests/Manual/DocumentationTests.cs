using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MultiphaseVsd.Tests.Manual;

public partial class DocumentationTests
{
    /// <summary>Hides the real console, which all tests share.</summary>
    private const string FakeConsole = """
        static class Console
        {
            public static readonly System.Collections.Generic.List<string> Lines = [];
            public static void WriteLine(System.FormattableString line) => Lines.Add(System.FormattableString.Invariant(line));
        }
        """;

    internal static readonly string[] Pages =
        ["README.md", .. Directory.GetFiles(Path.Combine(Scratch.Checkout, "docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path))];

    public static TheoryData<string> AllPages { get; } = [.. Pages];

    public static TheoryData<string> PagesWithCode { get; } = [.. Pages.Where(page => CSharpBlock().IsMatch(Read(page)))];

    /// <summary>A page's blocks make one program, in which the declarations move behind the statements.</summary>
    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public void The_C_sharp_runs_and_prints_what_its_comments_show(string page)
    {
        var blocks =
            CSharpBlock().Matches(Read(page)).Select(block => SyntaxFactory.ParseCompilationUnit(block.Groups[1].Value)).ToList();
        Assert.DoesNotContain(blocks.SelectMany(block => block.GetDiagnostics()), diagnostic => diagnostic.Id != "CS8803");
        var usings = blocks.SelectMany(block => block.Usings).Select(directive => directive.ToString())
            .Append("using System;").Distinct();
        var members = blocks.SelectMany(block => block.Members).OrderBy(member => member is not GlobalStatementSyntax);
        var testing = new[] { typeof(FactAttribute), typeof(Verifier), typeof(VerifySettings) }.Select(
            type => MetadataReference.CreateFromFile(type.Assembly.Location));
        var generated = new Compiler
        {
            Prelude = "",
            Documentation = DocumentationMode.Parse,
            References = [.. Compiler.Default.References, .. testing],
        }.Run(string.Join('\n', usings.Concat(members.Select(member => member.ToFullString()))), FakeConsole);
        Assert.Empty(generated.Diagnostics.Concat(generated.CompilerComplaints)
            .Where(diagnostic => diagnostic.Id != "CS1701").Select(diagnostic => diagnostic.ToString()));

        var program = generated.Load();
        program.EntryPoint?.Invoke(null, [Array.Empty<string>()]);
        var printed = (List<string>)program.GetType("Console")!.GetField("Lines")!.GetValue(null)!;
        var shown = blocks.SelectMany(block => Printing().Matches(block.ToFullString())).Select(line => line.Groups[1].Value);
        Assert.Equal(shown, printed);
    }

    [Theory]
    [MemberData(nameof(AllPages))]
    public void No_link_is_dead(string page) => Assert.All(Link().Matches(Read(page)), link =>
    {
        var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
        var target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
        Assert.True(Path.Exists(Path.Combine(Scratch.Checkout, target)), target);
        Assert.True(
            anchor == "" || Heading().Matches(Read(target)).Any(heading => Anchor(heading.Groups[1].Value) == anchor),
            link.Value);
    });

    [Fact]
    public void The_readme_lists_every_page() => Assert.All(Pages[1..], page => Assert.Contains($"]({page})", Read("README.md")));

    [Fact]
    public void The_readme_shows_the_matrix_as_it_is_generated()
    {
        var shown = Guide.Blocks("../README.md", "text")[0];
        var generated = Vsd.Output("csharp", "--phases", "6", "--asymmetric", "--name", "Stator").Split('\n');
        Assert.Contains(shown, string.Join('\n', generated.Select(line => line.Trim())));
    }

    internal static string Read(string page) => File.ReadAllText(Path.Combine(Scratch.Checkout, page));

    private static string Anchor(string heading) =>
        string.Concat(heading.ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();

    [GeneratedRegex(@"Console\.WriteLine\(.*?(?:// (.*))?$", RegexOptions.Multiline)]
    private static partial Regex Printing();

    [GeneratedRegex(@"\]\((?<file>[^)#]*)#?(?<anchor>[^)]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
