using System.Globalization;
using MultiphaseVsd.Core.Diagnostics;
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

        foreach (var setting in Setting.OfTransform)
        {
            if (setting.ItemType.IsEnum && setting.ValuesIn(options) is [Enum choice])
            {
                RequireDefined(choice, setting.Name);
            }
        }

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

        var winding = new Winding(phases, phasesPerSet, options.Asymmetric, SetAngles(options, phases, phasesPerSet));
        var wired = InUsersOrder(winding, options);
        RequirePlanesPossible(options, winding);
        return wired;
    }

    /// <summary>The values that k may have.</summary>
    public static IEnumerable<int> SetSizes(int phases, bool asymmetric)
    {
        var divisors = Enumerable.Range(1, phases).Where(k => phases % k == 0);
        return asymmetric ? divisors.Where(k => k % 2 == 1 && k < phases) : divisors.Where(k => k > 1);
    }

    /// <summary>The default of k. For an asymmetric winding of an odd prime it is not among the sizes.</summary>
    public static int UsualSetSize(int phases, bool asymmetric) =>
        asymmetric ? Arithmetic.PrimeFactors(phases).Where(prime => prime > 2).DefaultIfEmpty(1).First() : phases;

    public static void RequireDefined(Enum value, string option)
    {
        if (!Enum.IsDefined(value.GetType(), value))
        {
            throw OptionProblems.UndefinedEnumValue(
                new(option), Convert.ToInt32(value, CultureInfo.InvariantCulture), Enum.GetNames(value.GetType()));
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
            { SetDegrees: not null } => nameof(options.SetDegrees),
            { ZeroSequence: ZeroSequence.PerSet } => nameof(options.ZeroSequence),
            { PhaseDegrees: not null } => nameof(options.PhaseDegrees),
            { Planes: not Planes.Harmonic } => nameof(options.Planes),
            _ => null,
        };
        if (other is not null)
        {
            throw OptionProblems.ConflictWithMatrix(new(other));
        }
    }

    private static int PhasesPerSet(TransformOptions options, int phases)
    {
        var allowed = SetSizes(phases, options.Asymmetric).ToList();
        var size = options.PhasesPerSet ?? UsualSetSize(phases, options.Asymmetric);
        if (allowed.Contains(size))
        {
            return size;
        }

        throw options.PhasesPerSet is null
            ? OptionProblems.AsymmetricPrime(phases)
            : OptionProblems.PhasesPerSetWrong(size, phases, options.Asymmetric, allowed);
    }

    /// <summary>Null if the sets lie where they nominally do.</summary>
    private static SetAngle[]? SetAngles(TransformOptions options, int phases, int phasesPerSet)
    {
        var (shift, listed, sets) = (options.SetShiftDegrees, options.SetDegrees, phases / phasesPerSet);
        if (shift is null && listed is null)
        {
            return null;
        }

        var option = new Mention(listed is null ? nameof(options.SetShiftDegrees) : nameof(options.SetDegrees));
        if (shift is not null && listed is not null)
        {
            throw OptionProblems.SetsPlacedTwice(option);
        }

        if (!options.Asymmetric || phasesPerSet == 1)
        {
            throw OptionProblems.NoSetsToShift(option, options.Asymmetric);
        }

        if (!Binary.IsFinite(shift ?? 0) || listed?.All(Binary.IsFinite) == false)
        {
            throw OptionProblems.SetAngleNotFinite(option);
        }

        if (listed is not null && listed.Count != sets)
        {
            throw OptionProblems.WrongLength(option, listed.Count, sets, $"one angle for each set of {phasesPerSet}");
        }

        return listed is null ? SetAngle.Spaced(shift, sets) : SetAngle.Listed(listed);
    }

    private static void RequirePlanesPossible(TransformOptions options, Winding winding)
    {
        if (options.Planes == Planes.Harmonic)
        {
            return;
        }

        if (winding.Sets == 1 || winding.PhasesPerSet == 1 || winding.PhasesPerSet % 2 == 0)
        {
            throw WiringProblems.PlanesNeedSets(options.Planes, winding);
        }

        if (options.Harmonics is not null)
        {
            throw WiringProblems.PlanesWithHarmonics(options.Planes);
        }
    }

    private static Winding InUsersOrder(Winding winding, TransformOptions options)
    {
        if (options.PhaseDegrees is not { } degrees)
        {
            return winding;
        }

        if (degrees.Count != winding.Phases)
        {
            throw WiringProblems.WrongCount(degrees.Count, winding.Phases);
        }

        var terminals = Wiring.Match(winding, degrees);
        if (terminals.Count < degrees.Count)
        {
            throw WiringProblems.NoPhaseAt(terminals.Count, winding, options);
        }

        return winding.Wired(terminals);
    }
}
