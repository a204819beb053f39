using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>All that the generated text depends on. It is small and compares by value, so the compiler caches on it.</summary>
internal sealed record Request(Host Host, TransformOptions Transform, OpenPhaseOptions? OpenPhase);

/// <summary>The class to extend.</summary>
/// <param name="Namespace">The namespace's parts; none for the global one.</param>
/// <param name="Types">The containing types from the outermost, and then the class itself.</param>
internal sealed record Host(EquatableArray<string> Namespace, EquatableArray<HostType> Types);

/// <summary>What a further part of a partial type must repeat.</summary>
/// <param name="Keywords">Such as <c>partial class</c> or <c>partial record struct</c>.</param>
/// <param name="Name">The name, without an <c>@</c>.</param>
/// <param name="TypeParameters">The type parameters' names.</param>
internal sealed record HostType(string Keywords, string Name, EquatableArray<string> TypeParameters);
