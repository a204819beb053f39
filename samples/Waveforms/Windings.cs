using MultiphaseVsd;

namespace Waveforms;

[VsdTransform(Phases = 3, Precision = VsdPrecision.Double)]
[VsdModulation]
internal static partial class ThreePhase;

[VsdTransform(Phases = 3, Precision = VsdPrecision.Double, Scaling = VsdScaling.Power)]
internal static partial class PowerScaled;

[VsdTransform(Phases = 9, Asymmetric = true, Precision = VsdPrecision.Double)]
internal static partial class NinePhase;
