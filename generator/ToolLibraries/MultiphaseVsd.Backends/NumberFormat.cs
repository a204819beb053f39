namespace MultiphaseVsd.Backends;

/// <summary>The number type of a C header. The first two are those of C#.</summary>
internal enum NumberFormat
{
    Single,
    Double,
    Q15,
    Q31,
}
