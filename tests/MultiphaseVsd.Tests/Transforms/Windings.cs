namespace MultiphaseVsd.Tests.Transforms;

[VsdTransform(Phases = 3)]
internal static partial class Three;

[VsdTransform(Phases = 3, Scaling = VsdScaling.Power)]
internal static partial class ThreePower;

[VsdTransform(Phases = 3, Alignment = VsdAlignment.QAxis)]
internal static partial class ThreeQ;

[VsdTransform(Phases = 3, Matrix = [1, -0.5, -0.4, 0, 0.9, -0.8, 0.5, 0.6, 0.5], PhaseNames = ["U", "V", "W"])]
internal static partial class Measured;

[VsdTransform(Phases = 5)]
internal static partial class Five;

[VsdTransform(Phases = 5, Harmonics = [1, 3])]
internal static partial class FiveThird;

[VsdTransform(Phases = 6, Asymmetric = true)]
[VsdOpenPhase(MaxOpenPhases = 2)]
internal static partial class Six;

[VsdTransform(Phases = 6, Asymmetric = true, SetShiftDegrees = -30)]
internal static partial class SixLagging;

[VsdTransform(Phases = 9, Asymmetric = true)]
internal static partial class Nine;

[VsdTransform(Phases = 64, Precision = VsdPrecision.Double, Scaling = VsdScaling.Power)]
[VsdOpenPhase]
internal static partial class SixtyFour;
