namespace MultiphaseVsd.Benchmarks;

[VsdTransform(Phases = 3)]
[VsdModulation(Neutral = VsdNeutral.PerSet)]
internal static partial class W3;

[VsdTransform(Phases = 6, Asymmetric = true)]
[VsdModulation(Neutral = VsdNeutral.PerSet)]
internal static partial class W6;

[VsdTransform(Phases = 9, Asymmetric = true)]
[VsdModulation(Neutral = VsdNeutral.PerSet)]
internal static partial class W9;

[VsdTransform(Phases = 15, Asymmetric = true)]
[VsdModulation(Neutral = VsdNeutral.PerSet)]
internal static partial class W15;

[VsdTransform(Phases = 31)]
internal static partial class W31;

[VsdTransform(Phases = 90, Asymmetric = true)]
[VsdModulation(Neutral = VsdNeutral.PerSet)]
internal static partial class W90;

[VsdTransform(Phases = 9, Asymmetric = true, Precision = VsdPrecision.Double)]
internal static partial class W9Double;
