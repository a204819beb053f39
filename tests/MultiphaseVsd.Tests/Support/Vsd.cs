using MultiphaseVsd.Tool.Commands;

namespace MultiphaseVsd.Tests.Support;

/// <summary>Runs the command in this process.</summary>
internal static class Vsd
{
    public static string Output(params string[] arguments)
    {
        var (code, output, error) = Run(arguments);
        Assert.Equal((0, ""), (code, error));
        return output;
    }

    /// <summary>The same for options drawn at random, which may be warned of as having no effect, or as one neutral.</summary>
    public static string OutputOfAnyOptions(params string[] arguments)
    {
        var (code, output, error) = Run(arguments);
        Assert.True(code == 0, error);
        Assert.All(
            error.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            line => Assert.Matches(" changes nothing, | gives one neutral for all ", line));
        return output;
    }

    /// <summary>The one line that wrong input must give, with a failing exit code and no other output.</summary>
    public static string Refusal(params string[] arguments)
    {
        var (code, output, error) = Run(arguments);
        Assert.Equal((1, ""), (code, output));
        return Assert.Single(error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    public static (int Code, string Output, string Error) Run(string[] arguments, Stream? input = null)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = VsdCommand.Run(arguments, new(input ?? Stream.Null, output, new(error, isTerminal: false)));
        return (code, output.ToString(), error.ToString());
    }
}
