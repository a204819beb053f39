using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>Everything that the options of one <c>[VsdTransform]</c> mean.</summary>
internal sealed class Transform
{
    private MatrixPair? matrices;

    /// <summary>Checks the options. Only a given matrix makes this costly.</summary>
    /// <exception cref="ProblemException">An option is wrong.</exception>
    public Transform(TransformOptions options)
    {
        Options = options;
        Winding = OptionRules.ToWinding(options);
        Rows = RowOrder.Of(Winding, options);
        Frame = new RotatingFrame(options, RowOrder.PlaneCount(Winding, Rows), Winding.Sets);
        Names = new FieldNames(Winding, Rows, options);

        Gains = [.. Rows.Select(Gain)];
        InverseGains = [.. Gains.Select(gain => options.Scaling == Scaling.Power ? gain : Real.One)];
        if (options.Matrix is not null)
        {
            matrices = GivenMatrix.Invert(options.Matrix, Winding.Phases, Gains[0], IsSingle);
        }
    }

    public TransformOptions Options { get; }

    public Winding Winding { get; }

    public IReadOnlyList<Row> Rows { get; }

    public RotatingFrame Frame { get; }

    public FieldNames Names { get; }

    /// <summary>The factor on each row's wave in the forward matrix.</summary>
    public IReadOnlyList<Real> Gains { get; }

    /// <summary>The factor on each row's wave where it stands as a column of the inverse.</summary>
    public IReadOnlyList<Real> InverseGains { get; }

    public MatrixPair Matrices => matrices ??= MatrixPair.Of(this);

    public bool IsSingle => Options.Precision == Precision.Single;

    /// <summary>Whether the matrix is the user's own, so that nothing is known of its structure.</summary>
    public bool IsGiven => Options.Matrix is not null;

    /// <summary>The leading rows that are the whole machine's α and β: two, or none if each set has a plane.</summary>
    public int MachinePlaneRows => Options.Planes == Planes.PerSet ? 0 : 2;

    /// <summary>The amplitude of a balanced set whose α-β, as harmonic planes have it, has the length 1.</summary>
    public Real HealthyAmplitude => Options.Scaling == Scaling.Power ? (Real.One / (Winding.Phases / 2d)).Sqrt() : Real.One;

    private Real Gain(Row row) => Options.Scaling switch
    {
        Scaling.Amplitude => Real.One / row.Norm(Winding),
        Scaling.Power => (Real.One / row.Norm(Winding)).Sqrt(),
        _ => Real.One,
    };
}
