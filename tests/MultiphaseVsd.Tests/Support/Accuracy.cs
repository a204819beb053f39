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

    private static void AssertAll<T>(Subject subject, IEnumerable<int> widths)
        where T : IFloatingPointIeee754<T>
    {
        AssertMatrices<T>(subject);
        foreach (var (source, target) in subject.Conversions)
        {
            var samples = new Samples(subject.Spec, subject.Oracle, source, target);
            (int Count, int Kinds, bool InPlace)[] batches =
            [
                (0, 1, false), (3, 3, false), (37, Samples.Ordinary, true), (47, samples.All.Count, true), (277, Samples.Ordinary, false),
            ];
            foreach (var layout in Subject.Layouts((source, target)))
            {
                var call = subject.Method<T>(source, target, layout);
                if (layout is Layout.One or Layout.OneWithRotation)
                {
                    samples.AssertBatch(call, layout, 2 * samples.All.Count, samples.All.Count, inPlace: false, $"{layout}");
                    continue;
                }

                foreach (var (path, batch) in widths.Select(bits =>
                    ($"{bits} bits", Widths.At<T>(bits, subject, source, target, layout))).Append(("public", call)))
                {
                    foreach (var (count, kinds, inPlace) in batches)
                    {
                        samples.AssertBatch(batch, layout, count, kinds, inPlace, $"{layout}, {path}");
                    }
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
