namespace MultiphaseVsd.Tests.Backends;

/// <summary>The text for Python and Matlab, without running it.</summary>
public class ArrayLanguageTextTests
{
    [Theory]
    [InlineData("python")]
    [InlineData("matlab --name w")]
    public Task The_text(string verb) => Verify(
            Vsd.Output($"{verb} --phases 5 --frame-speeds 1,-3 --alignment q-axis".Split(' '))
                .Replace(Known.Version, "{version}"))
        .UseDirectory("Snapshots").UseTextForParameters(verb.Split(' ')[0]);
}
