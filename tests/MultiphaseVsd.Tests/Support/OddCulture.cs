using System.Globalization;

namespace MultiphaseVsd.Tests.Support;

/// <summary>A decimal comma and a Unicode minus, with Turkish casing where the machine has its data.</summary>
internal static class OddCulture
{
    public static T Run<T>(Func<T> action)
    {
        var usual = CultureInfo.CurrentCulture;
        var odd =
            (CultureInfo)(Array.Find(CultureInfo.GetCultures(CultureTypes.SpecificCultures), culture => culture.Name == "tr-TR")
                ?? usual).Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NegativeSign) =
            (",", ".", "\u2212");
        CultureInfo.CurrentCulture = odd;
        try
        {
            return action();
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }
}
