namespace MultiphaseVsd.Core.Diagnostics;

/// <summary>The kinds of wrong or doubtful use. Each value is the number of a diagnostic, and never changes.</summary>
internal enum Rule
{
    PhaseCount = 1,
    PhasesPerSet = 2,
    AsymmetricPrime = 3,
    UndefinedEnumValue = 4,
    MissingValue = 5,
    Conflict = 6,
    SetShift = 7,
    Harmonics = 8,
    FrameSpeeds = 9,
    WrongLength = 10,
    MatrixRange = 11,
    MatrixCondition = 12,
    NotAnIdentifier = 13,
    NameClash = 14,
    CannotExtend = 15,
    MemberClash = 16,
    StructLayout = 17,
    RepeatedAttribute = 18,
    NoWinding = 19,
    OpenPhaseLimit = 20,
    InternalError = 21,
    NeutralMissing = 22,
    PhaseDegrees = 23,
    OneNeutral = 24,
    SensorsWithoutNeutral = 25,
    JsonInSameProject = 26,
}
