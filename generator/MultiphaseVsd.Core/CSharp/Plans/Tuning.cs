namespace MultiphaseVsd.Core.CSharp.Plans;

/// <summary>
/// Every threshold of the C# back end. Only <see cref="KernelPlanner"/> reads them, and they change only the kernels' file.
/// A form stays only while it gains a tenth in paired runs; docs/performance.md has the gains.
/// </summary>
internal sealed record Tuning
{
    public static Tuning Default { get; } = new();

    /// <summary>The JIT stops optimising a method at 8,000 uses of its locals, which a longer program reaches.</summary>
    public int MostOperations { get; init; } = 1100;

    /// <summary>The JIT stops inlining at 512 locals, and from .NET 10 at about 900, of which the sine takes some.</summary>
    public ByJit<int> MostLocals { get; init; } = new(510, 800);

    /// <summary>What a kernel takes beside one local for each step, as counted in the JIT's dumps.</summary>
    public int LocalsPerField { get; init; } = 4;

    /// <inheritdoc cref="LocalsPerField"/>
    public int LocalsPerTransposedField { get; init; } = 28;

    /// <inheritdoc cref="LocalsPerField"/>
    public int LocalsPerRotation { get; init; } = 12;

    /// <summary>Beyond this a call costs little, and a conversion would use up its caller's inlining budget.</summary>
    public ByJit<int> MostPhasesToInline { get; init; } = new(16, 32);

    /// <summary>
    /// Beyond this, a caller would inline the form that takes radians but not the conversion behind it, and would stall on
    /// passing the rotation through memory. Park alone is short enough for the later limit on every JIT.
    /// </summary>
    public ByJit<int> MostPhasesToInlineWithSine { get; init; } = new(8, 16);

    /// <summary>A longer scalar program would use up its caller's inlining budget.</summary>
    public ByJit<int> MostOperationsToInline { get; init; } = new(120, 200);

    /// <summary>For three phases, the scalar program has fewer instructions than the broadcasts alone.</summary>
    public int FewestPhasesForColumns { get; init; } = 4;

    /// <summary>Four fields are copied as one vector, which stalls on store forwarding if a rotation has written two.</summary>
    public int FewestPhasesForColumnsWithRotation { get; init; } = 5;

    /// <summary>The modulator would read the lanes back through memory, which takes longer than a short program does.</summary>
    public int FewestPhasesForColumnsFromDq { get; init; } = 7;

    /// <summary>Each FMA on a column takes the JIT a few locals, and its constants take room in the cache.</summary>
    public int MostColumnSteps { get; init; } = 200;

    /// <summary>Two accumulators for each vector halve the latency, where few vectors leave the FMA units idle.</summary>
    public int FewestPhasesForTwoSums { get; init; } = 5;

    /// <inheritdoc cref="FewestPhasesForTwoSums"/>
    public int MostVectorsForTwoSums { get; init; } = 2;

    /// <summary>The first plane is all that many a controller waits for, so its vector gets four accumulators.</summary>
    public int FewestPhasesForFourSums { get; init; } = 6;

    /// <summary>From d and q alone, two columns give the phases. With fewer, the whole program is hardly longer.</summary>
    public int FewestPhasesForFirstPlane { get; init; } = 5;

    /// <summary>Fewer phases fit into 16 registers, and the modulator is done sooner leg by leg than four at a time.</summary>
    public int FewestPhasesForQuads { get; init; } = 12;

    /// <summary>Beyond this, the modulator would use up its caller's inlining budget.</summary>
    public ByJit<int> MostLegsToInline { get; init; } = new(16, 24);

    /// <summary>The same where it takes four legs at a time.</summary>
    public ByJit<int> MostLegsToInlineInQuads { get; init; } = new(12, 32);

    /// <summary>The pairs of <c>Headroom</c> grow with the square of a group, and each takes the JIT a dozen locals.</summary>
    public int MostPairsToUnroll { get; init; } = 48;

    /// <summary>Up to here, 16 registers hold the rows and the constants together.</summary>
    public int MostPhasesToHoist { get; init; } = 6;

    /// <summary>A thousand samples of fewer phases fit into the L1 cache, where a prefetch only takes time.</summary>
    public int FewestPhasesToPrefetch { get; init; } = 6;

    /// <summary>So few rows wait for nothing but their stores, which some processors finish sooner from first to last.</summary>
    public int MostPhasesToStoreInOrder { get; init; } = 3;

    /// <summary>Up to here, transposing whole structs for Park alone takes less than gathering each pair that turns.</summary>
    public int MostPhasesToTransposeForPark { get; init; } = 5;

    /// <summary>Up to here, AVX-512 transposes whole vectors in three rounds. Each further kernel lengthens the build.</summary>
    public int MostPhasesForWideStructs { get; init; } = 7;
}
