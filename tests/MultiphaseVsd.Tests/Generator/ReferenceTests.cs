using System.Text.Json;
using Microsoft.CodeAnalysis;

namespace MultiphaseVsd.Tests.Generator;

/// <summary>Generated code follows what the project refers to, and by which alias.</summary>
public class ReferenceTests
{
    private const string Winding = "[VsdTransform(Phases = 5), VsdOpenPhase, VsdModulation, VsdSharing] partial class W";

    [Theory]
    [InlineData("Vsd")]
    [InlineData("Runtime")]
    [InlineData("Sys")]
    [InlineData("event")]
    [InlineData("Vsd", "global")]
    [InlineData("One", "Other")]
    public void The_runtime_may_have_an_alias(params string[] aliases) => new Compiler
    {
        Prelude = $"extern alias @{aliases[^1].Replace("global", aliases[0])};\n",
        References = [Compiler.Default.References[0].WithAliases(aliases)],
    }.Run($"using @{aliases[^1].Replace("global", aliases[0])}::MultiphaseVsd; namespace Plant; {Winding};").Clean();

    [Theory]
    [InlineData("Abc", """{"A":1,"B":2,"C":3,"D":4,"E":5.5}""")]
    [InlineData("AlphaBeta", """{"Alpha":1,"Beta":2,"X":3,"Y":4,"Zero":5.5}""")]
    [InlineData("Dq", """{"D":1,"Q":2,"X":3,"Y":4,"Zero":5.5}""")]
    [InlineData("Sensors", """{"A":1,"B":2,"C":3,"D":4}""")]
    [InlineData("LineToLine", """{"AB":1,"BC":2,"CD":3,"DE":4}""")]
    public void A_struct_survives_JSON(string shape, string json)
    {
        var text = new Compiler { Prelude = "" }.Run(Vsd.Output("csharp", "--name", "W", "--phases", "5"));
        Assert.Equal(json, RoundTrip(text, shape, json));
        Assert.Equal(json, RoundTrip(Compiler.Default.Run($"{Winding};").Clean(), shape, json));
    }

    [Fact]
    public void JSON_may_be_absent_or_have_an_alias()
    {
        var without = new Compiler { HasJson = false };
        Assert.DoesNotContain("Json", without.Run($"{Winding};").Clean().Whole);

        const string Json = """{"A":1,"B":2,"C":3,"D":4}""";
        var aliased = MetadataReference.CreateFromFile(typeof(JsonSerializer).Assembly.Location).WithAliases(["Text"]);
        var generated = (without with { References = [.. without.References, aliased] }).Run($"{Winding};").Clean();
        Assert.Equal(Json, RoundTrip(generated, "Sensors", Json));
    }

    /// <summary>Such properties were the way to have the fields written, and two members of one key would throw.</summary>
    [Theory]
    [InlineData("""[JsonPropertyName("A")] public float First { readonly get => A; set => A = value; }""")]
    [InlineData("""[JsonInclude, JsonPropertyName("a")] internal float First { readonly get => A; set => A = value; }""")]
    [InlineData("public float a { readonly get => A; set => A = value; }")]
    [InlineData("[JsonIgnore] public readonly float a => A;")]
    public void A_field_yields_its_key_to_the_user_s_property(string property)
    {
        var generated = Compiler.Default.Run(
            $"using System.Text.Json.Serialization; {Winding} {{ partial struct Sensors {{ {property} }} }}").Clean();
        const string Json = """{"a":1,"b":2,"c":3,"d":4}""";
        Assert.Equal(Json, RoundTrip(generated, "Sensors", Json, JsonSerializerOptions.Web), ignoreCase: true);
    }

    private static string RoundTrip(Generated generated, string shape, string json, JsonSerializerOptions? options = null) =>
        JsonSerializer.Serialize(JsonSerializer.Deserialize(json, generated.Load().GetType($"W+{shape}")!, options), options);
}
