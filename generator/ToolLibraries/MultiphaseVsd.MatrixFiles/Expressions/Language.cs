namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>Whose rules give a text its meaning.</summary>
internal enum Language
{
    /// <summary>Also Octave and Scilab.</summary>
    Matlab,

    Python,

    /// <summary>
    /// Nested lists with no sign of Python, as in JSON, JavaScript or what NumPy prints. They allow any comment.
    /// </summary>
    Lists,

    /// <summary>Also C++ and C#.</summary>
    C,

    Latex,
}
