using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>The structs that hold all phases.</summary>
internal enum Frame
{
    Abc = Shape.Abc,
    AlphaBeta = Shape.AlphaBeta,
    Dq = Shape.Dq,
}
