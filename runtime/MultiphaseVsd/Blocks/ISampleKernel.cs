using System.ComponentModel;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// A conversion of one sample. Where the runtime has no vectors, a loop over it is faster than an <see cref="IKernel"/> with a
/// single lane: Mono passes the operands of each lane operation through memory.
/// </summary>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISampleKernel<T>
{
    /// <summary>Converts a struct, given by its first field. A conversion that does not rotate ignores the angle.</summary>
    void Convert(ref T source, T theta, ref T destination);
}
