using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace MultiphaseVsd.Tests.Support;

/// <summary>A temporary folder outside the checkout, in which programs run.</summary>
public sealed class Scratch : IDisposable
{
    public static string Checkout { get; } = FindCheckout();

    /// <summary>This build of the command, for <c>dotnet</c> to run.</summary>
    public static string Tool { get; } = Path.Combine(AppContext.BaseDirectory, "MultiphaseVsd.Tool.dll");

    public string Folder { get; } = Directory.CreateTempSubdirectory("vsd-test-").FullName;

    public string Write(string name, string text)
    {
        var path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    /// <summary>How to start a program in the folder. Leading words of the form NAME=value set variables.</summary>
    public ProcessStartInfo Command(params string[] words)
    {
        var command = words.SkipWhile(word => word.Contains('=')).ToArray();
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build node that outlived its build would hold the pipes open.
        foreach (var setting in words[..^command.Length].Append("MSBUILDDISABLENODEREUSE=1").Select(word => word.Split('=', 2)))
        {
            start.Environment[setting[0]] = setting[1];
        }

        return start;
    }

    /// <summary>Runs a <see cref="Command"/> that must succeed, and returns what it printed.</summary>
    public string Run(params string[] words)
    {
        var (code, output) = Attempt(words);
        Assert.True(code == 0, $"{string.Join(' ', words)}\n{output}");
        return output;
    }

    public (int Code, string Output) Attempt(params string[] words)
    {
        using var process = Process.Start(Command(words))!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        return (process.ExitCode, output);
    }

    /// <summary>Runs a shell script that must succeed, and that finds this build of the command as <c>vsd</c>.</summary>
    public string Shell(string script, string shell = "sh -e")
    {
        Write("bin/vsd", $"#!/bin/sh\nexec dotnet '{Tool}' \"$@\"\n");
        Write("script.sh", $"chmod +x bin/vsd\nPATH=\"$PWD/bin:$PATH\"\n{script}\n");
        return Run([.. shell.Split(' '), "script.sh"]);
    }

    /// <summary>Runs a script in Octave, which finds the folder's classes.</summary>
    public string Octave(string script) => Run("octave-cli", "--quiet", "--norc", "--no-history", Write("use.m", script + "\n"));

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static string FindCheckout([CallerFilePath] string file = "") => Path.GetFullPath(Path.Combine(file, "../../../.."));
}
