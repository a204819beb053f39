using System.Numerics;

namespace MultiphaseVsd.Tests.Support;

/// <summary>Holds every conversion of a transform to the oracle and the promised bound.</summary>
internal static class Accuracy
{
    public static void AssertAll(Subject subject, params IEnumerable<int> widths)
    {
        if (subject.Spec.IsSingle)
        {
            AssertAll<float>(subject, widths);
        }
        else
        {
            AssertAll<double>(subject, widths);
        }
    }

    /// <summary>Holds one way to run a conversion to the bound, with batches that are empty, short, in place and long.</summary>
    public static void AssertCall<T>(Samples samples, Call<T> call, Layout layout, string path)
        where T : IFloatingPointIeee754<T>
    {
        var everyKind = samples.All.Count;
        if (layout is Layout.One or Layout.OneWithRotation)
        {
            samples.AssertBatch(call, layout, 2 * everyKind, everyKind, inPlace: false, path);
            return;
        }

        (int Count, int Kinds, bool InPlace)[] batches =
            [(0, 1, false), (3, 3, false), (37, Samples.Ordinary, true), (47, everyKind, true), (277, Samples.Ordinary, false)];
        foreach (var (count, kinds, inPlace) in batches)
        {
            samples.AssertBatch(call, layout, count, kinds, inPlace, path);
        }
    }

    private static void AssertAll<T>(Subject subject, IEnumerable<int> widths)
        where T : IFloatingPointIeee754<T>
    {
        AssertMatrices<T>(subject);
        foreach (var (source, target) in subject.Conversions)
        {
            var samples = new Samples(subject.Spec, subject.Oracle, source, target);
            foreach (var layout in Subject.Layouts((source, target)))
            {
                AssertCall(samples, subject.Method<T>(source, target, layout), layout, $"{layout}, public");
                if (layout is Layout.One or Layout.OneWithRotation)
                {
                    continue;
                }

                foreach (var bits in widths)
                {
                    AssertCall(samples, Widths.At<T>(bits, subject, source, target, layout), layout, $"{layout}, {bits} bits");
                }
            }
        }
    }

    /// <summary>Entries are correctly rounded, and zeros are +0. The inverse of a given matrix promises less.</summary>
    private static void AssertMatrices<T>(Subject subject)
        where T : IFloatingPointIeee754<T>
    {
        var exact =
            subject.Oracle.Forward.Concat(subject.Spec.Matrix is null ? subject.Oracle.Inverse : []).SelectMany(row => row);
        Assert.True(exact.Zip(subject.Matrices<T>()).All(pair => T.CreateChecked(Oracle.Rounded(pair.First)) is var rounded
            && pair.Second == rounded && T.IsNegative(pair.Second) == rounded < T.Zero));
    }
}
