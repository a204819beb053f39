using System;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;

/// <summary>Runs on another runtime or processor. It reads calls from standard input, and answers with their results.</summary>
static class Guest
{
    const int Margin = 128;
    const byte Mark = 0x5A;

    delegate void Call<T>(ReadOnlySpan<T> source, ReadOnlySpan<T> theta, Span<T> destination);

    static void Main()
    {
        var requests = new BinaryReader(Console.OpenStandardInput());
        var answers = Console.OpenStandardOutput();
        while (true)
        {
            if (requests.ReadInt32() == sizeof(float))
            {
                Answer<float>(requests, answers);
            }
            else
            {
                Answer<double>(requests, answers);
            }
        }
    }

    static void Answer<T>(BinaryReader requests, Stream answers)
        where T : struct
    {
        var method = Type.GetType(requests.ReadString()).GetMethod(requests.ReadString());
        var source = ReadFenced(requests);
        var theta = ReadFenced(requests);
        var inPlace = requests.ReadBoolean();
        var destination = inPlace ? source : ReadFenced(requests);

        var call = (Call<T>)method.CreateDelegate(typeof(Call<T>));
        call(Values<T>(source), Values<T>(theta), Values<T>(destination));

        var margins = destination.Take(Margin).Concat(destination.Skip(destination.Length - Margin));
        if (margins.Any(value => value != Mark))
        {
            throw new InvalidOperationException(method.Name + " wrote outside the destination.");
        }

        answers.Write(destination, Margin, destination.Length - (2 * Margin));
        answers.Flush();
    }

    static byte[] ReadFenced(BinaryReader requests)
    {
        var values = requests.ReadBytes(requests.ReadInt32());
        var memory = new byte[values.Length + (2 * Margin)];
        memory.AsSpan().Fill(Mark);
        values.CopyTo(memory, Margin);
        return memory;
    }

    static Span<T> Values<T>(byte[] memory)
        where T : struct => MemoryMarshal.Cast<byte, T>(memory.AsSpan(Margin, memory.Length - (2 * Margin)));
}
