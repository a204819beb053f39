using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Kernels;

/// <summary>Which row on the stack holds each field of a result.</summary>
internal interface IRowOrder
{
    nint RowOf(nint field);
}

/// <summary>Each field is in the row of its own number.</summary>
internal readonly struct FieldOrder : IRowOrder
{
    [MethodImpl(Jit.Inline)]
    public nint RowOf(nint field) => field;
}

/// <summary>A pinned table has the row of each field.</summary>
internal readonly unsafe struct TableOrder(ushort* rows) : IRowOrder
{
    [MethodImpl(Jit.Inline)]
    public nint RowOf(nint field) => rows[field];
}
