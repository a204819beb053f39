using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Tests.Support;

/// <summary>Lanes on a runtime whose <c>MultiplyAddEstimate</c> rounds twice, although the processor could fuse it.</summary>
internal readonly struct Unfused<TLanes, TVector> : ILanes<TVector>
    where TLanes : struct, ILanes<TVector>
{
    public int Count => Lanes.Count;

    public bool IsSingle => Lanes.IsSingle;

    private static TLanes Lanes => default;

    public TVector MultiplyAdd(TVector left, TVector right, TVector addend) => Add(Multiply(left, right), addend);

    public TVector ScaleAdd(double factor, TVector value, TVector addend) => Add(Scale(factor, value), addend);

    public TVector MultiplySubtract(TVector left, TVector right, TVector minuend) => Subtract(minuend, Multiply(left, right));

    public TVector FusedScaleAdd(double factor, TVector value, TVector addend) => Lanes.FusedScaleAdd(factor, value, addend);

    public TVector Constant(double value) => Lanes.Constant(value);

    public TVector Add(TVector left, TVector right) => Lanes.Add(left, right);

    public TVector Subtract(TVector left, TVector right) => Lanes.Subtract(left, right);

    public TVector Multiply(TVector left, TVector right) => Lanes.Multiply(left, right);

    public TVector Scale(double factor, TVector value) => Lanes.Scale(factor, value);

    public TVector Load(nint source) => Lanes.Load(source);

    public void Store(nint destination, TVector value) => Lanes.Store(destination, value);

    public TVector LoadChunks(nint first, int index, int stride) => Lanes.LoadChunks(first, index, stride);

    public void StoreChunks(nint first, int index, int stride, TVector value) => Lanes.StoreChunks(first, index, stride, value);

    public void LoadTwoChunks(nint first, int index, int stride, out TVector left, out TVector right) =>
        Lanes.LoadTwoChunks(first, index, stride, out left, out right);

    public void StoreTwoChunks(nint first, int index, int stride, TVector left, TVector right) =>
        Lanes.StoreTwoChunks(first, index, stride, left, right);

    public TVector Shuffle(TVector left, TVector right, byte control) => Lanes.Shuffle(left, right, control);

    public TVector Peak(TVector peak, TVector value) => Lanes.Peak(peak, value);

    public bool AllAtMost(TVector value, double limit) => Lanes.AllAtMost(value, limit);

    public TVector NegateIfOdd(TVector turns, TVector value) => Lanes.NegateIfOdd(turns, value);

    public void AddQuarterTurns(TVector turns, ref TVector cos, ref TVector sin) =>
        Lanes.AddQuarterTurns(turns, ref cos, ref sin);
}
