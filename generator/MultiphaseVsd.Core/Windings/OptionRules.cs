using System.Globalization;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>The checks that decide which winding the options describe.</summary>
internal static class OptionRules
{
    public static Winding ToWinding(TransformOptions options)
    {
        var phases = options.Phases ?? throw OptionProblems.PhasesMissing();
        if (phases < (options.Asymmetric ? 2 : 3) || phases > Winding.MostPhases)
        {
            throw OptionProblems.PhasesOutOfRange(phases);
        }

        RequireDefined(options.Precision, nameof(options.Precision));
        RequireDefined(options.Scaling, nameof(options.Scaling));
        RequireDefined(options.Alignment, nameof(options.Alignment));
        RequireDefined(options.ZeroSequence, nameof(options.ZeroSequence));
        RequireMatrixAlone(options);
        if (options is { Scaling: Scaling.None, Matrix: null })
        {
            throw OptionProblems.NothingToLeaveUnscaled();
        }

        var phasesPerSet = PhasesPerSet(options, phases);
        if (options.ZeroSequence == ZeroSequence.PerSet && phasesPerSet == 1)
        {
            throw OptionProblems.NoNeutral(new(nameof(options.ZeroSequence)));
        }

        if (options.SetShiftDegrees is { } shift)
        {
            if (!options.Asymmetric || phasesPerSet == 1)
            {
                throw OptionProblems.NoSetsToShift(options.Asymmetric);
            }

            if (!Binary.IsFinite(shift))
            {
                throw OptionProblems.SetShiftNotFinite();
            }
        }

        return new Winding(phases, phasesPerSet, options.Asymmetric, options.SetShiftDegrees);
    }

    public static void RequireDefined<TEnum>(TEnum value, string option)
        where TEnum : struct, Enum
    {
        if (!Enum.IsDefined(typeof(TEnum), value))
        {
            throw OptionProblems.UndefinedEnumValue(
                new(option), Convert.ToInt32(value, CultureInfo.InvariantCulture), Enum.GetNames(typeof(TEnum)));
        }
    }

    private static void RequireMatrixAlone(TransformOptions options)
    {
        var other = options switch
        {
            { Matrix: null } => null,
            { Asymmetric: true } => nameof(options.Asymmetric),
            { Harmonics: not null } => nameof(options.Harmonics),
            { SetShiftDegrees: not null } => nameof(options.SetShiftDegrees),
            { ZeroSequence: ZeroSequence.PerSet } => nameof(options.ZeroSequence),
            _ => null,
        };
        if (other is not null)
        {
            throw OptionProblems.ConflictWithMatrix(new(other));
        }
    }

    private static int PhasesPerSet(TransformOptions options, int phases)
    {
        var allowed = Enumerable.Range(1, phases)
            .Where(k => phases % k == 0 && (options.Asymmetric ? k % 2 == 1 && k < phases : k > 1)).ToList();
        if (options.PhasesPerSet is { } given)
        {
            return allowed.Contains(given)
                ? given
                : throw OptionProblems.PhasesPerSetWrong(given, phases, options.Asymmetric, allowed);
        }

        var usual = options.Asymmetric
            ? Arithmetic.PrimeFactors(phases).Where(prime => prime > 2).DefaultIfEmpty(1).First()
            : phases;
        return allowed.Contains(usual) ? usual : throw OptionProblems.AsymmetricPrime(phases);
    }
}
