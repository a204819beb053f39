namespace MultiphaseVsd.Identification;

/// <summary>
/// Ends the search for a better answer after a fixed amount of arithmetic, and so at the same point on every machine. Only large
/// matrices get that far.
/// </summary>
internal sealed class Effort(int phases)
{
    /// <summary>In entries looked at.</summary>
    private const long ToImprove = 20_000_000;
    private const long ToFind = 120_000_000;

    /// <summary>Up to here the whole search is quick, so an answer with wrong entries is no reason to cut it short.</summary>
    private const int MostPhasesToSearchOut = 32;

    private long spent;
    private long limit = ToFind;

    public bool IsSpent => spent > limit;

    public void Reach(Answer answer) => limit = answer.Wrong.Count == 0 || phases > MostPhasesToSearchOut ? ToImprove : limit;

    /// <summary>Counts so many passes over an n by n matrix, and tells whether they may still be made.</summary>
    public bool Spend(int passes)
    {
        var mayGoOn = !IsSpent;
        spent += (long)passes * Math.Max(phases * phases, 400);
        return mayGoOn;
    }
}
