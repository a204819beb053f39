using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MultiphaseVsd.Tests.Packaged;

/// <summary>A running copy of Programs/Guest.cs, whose conversions can be called as if they were in this process.</summary>
internal sealed class GuestProcess : IDisposable
{
    private readonly Process process;
    private readonly BinaryWriter requests;
    private readonly Task<string> errors;

    public GuestProcess(ProcessStartInfo start)
    {
        start.RedirectStandardInput = true;
        process = Process.Start(start)!;
        requests = new(new BufferedStream(process.StandardInput.BaseStream));
        errors = process.StandardError.ReadToEndAsync();
    }

    public Call<T> Method<T>(string type, string method)
        where T : struct => (source, theta, destination) =>
    {
        requests.Write(Unsafe.SizeOf<T>());
        requests.Write(type);
        requests.Write(method);
        Send(source);
        Send(theta);
        var inPlace = source.Overlaps(destination);
        requests.Write(inPlace);
        if (!inPlace)
        {
            Send<T>(destination);
        }

        requests.Flush();
        var answer = MemoryMarshal.AsBytes(destination);
        if (process.StandardOutput.BaseStream.ReadAtLeast(answer, answer.Length, throwOnEndOfStream: false) < answer.Length)
        {
            Assert.Fail($"The guest ended in {type}.{method}.\n{errors.Result}");
        }
    };

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private void Send<T>(ReadOnlySpan<T> values)
        where T : struct
    {
        var bytes = MemoryMarshal.AsBytes(values);
        requests.Write(bytes.Length);
        requests.Write(bytes);
    }
}
