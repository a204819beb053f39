namespace MultiphaseVsd.Tests.Packaged;

public class BuildTests
{
    /// <summary>NuGet passes the variable on as it is, so a path that is joined to it may lack its separator.</summary>
    [Fact]
    public void The_charts_build_with_a_package_folder_that_has_no_trailing_slash()
    {
        using var scratch = new Scratch();
        var charts = Path.Combine(Scratch.Checkout, "generator/ToolLibraries/MultiphaseVsd.Charts");
        Assert.Contains(
            "Charts.dll",
            scratch.Run($"NUGET_PACKAGES={scratch.Folder}/packages", "dotnet", "build", charts, "--artifacts-path", "artifacts"));
    }
}
