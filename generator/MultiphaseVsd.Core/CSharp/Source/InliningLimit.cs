namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>The size up to which a method asks to be inlined.</summary>
/// <param name="Most">The limit.</param>
/// <param name="OnNet8">The same for .NET 8, whose budget for inlining is smaller.</param>
internal sealed record InliningLimit(int Most, int OnNet8)
{
    /// <summary>Writes the hint for a method of this size; <paramref name="beyond"/> names the one past the limit.</summary>
    public void Hint(CSharpWriter w, int size, string beyond)
    {
        if (size <= OnNet8 || size > Most)
        {
            w.Hint(size <= Most ? "Inline" : beyond);
            return;
        }

        w.Line("#if NET10_0_OR_GREATER");
        w.Hint("Inline");
        w.Line("#else");
        w.Hint(beyond);
        w.Line("#endif");
    }
}
