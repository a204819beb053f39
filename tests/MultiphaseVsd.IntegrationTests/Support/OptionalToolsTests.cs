namespace MultiphaseVsd.Tests.Support;

public class OptionalToolsTests
{
    [Theory]
    [InlineData("dotnet --version", null)]
    [InlineData("no-such-program --version", "the tool")]
    [InlineData("dotnet no-such-library.dll", "the tool")]
    public void A_tool_counts_only_if_it_works(string command, string? lack) =>
        Assert.Equal(lack, OptionalTools.Works("the tool", "dotnet --version", command).Value);

    [Fact]
    public void The_library_that_is_absent_is_named()
    {
        using var scratch = new Scratch();
        scratch.Write("libc.so.6", "");
        Assert.Null(OptionalTools.FirstAbsent(scratch.Folder, "libc.so.6"));
        Assert.EndsWith("/libm.so.6", OptionalTools.FirstAbsent(scratch.Folder, "libc.so.6", "libm.so.6"));
    }
}
