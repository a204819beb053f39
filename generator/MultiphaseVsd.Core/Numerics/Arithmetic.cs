using System.Numerics;

namespace MultiphaseVsd.Core.Numerics;

/// <summary>Small facts about whole and complex numbers.</summary>
internal static class Arithmetic
{
    /// <summary>The remainder from 0 to <paramref name="modulus"/> − 1, whatever the sign.</summary>
    public static int Modulo(long value, int modulus) => (int)MathNet.Numerics.Euclid.Modulus(value, modulus);

    /// <summary>The distinct prime factors, ascending.</summary>
    public static IEnumerable<int> PrimeFactors(int value)
    {
        for (var factor = 2; value > 1; factor++)
        {
            if (value % factor == 0)
            {
                yield return factor;
            }

            while (value % factor == 0)
            {
                value /= factor;
            }
        }
    }

    /// <summary>Every number from 1 to below a prime, as the powers of the least one that reaches them all.</summary>
    public static List<int> PowersOfGenerator(int prime)
    {
        for (var generator = 2; ; generator++)
        {
            List<int> powers = [1];
            for (var power = generator; power != 1; power = power * generator % prime)
            {
                powers.Add(power);
            }

            if (powers.Count == prime - 1)
            {
                return powers;
            }
        }
    }

    /// <summary>|z|². <see cref="Complex.Magnitude"/> is computed differently by different runtimes.</summary>
    public static double Norm(this Complex z) => (z.Real * z.Real) + (z.Imaginary * z.Imaginary);
}
