namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>The straight line of least weighted squares through points that come one by one, by Welford's updates.</summary>
internal sealed class LineFit
{
    private double total;
    private double meanX;
    private double meanY;
    private double xx;
    private double xy;
    private double yy;

    public double Slope => xy / xx;

    public double MeanSquaredMiss => (yy - (Slope * xy)) / total;

    public void Add(double x, double y, double weight)
    {
        total += weight;
        var (dx, dy) = (x - meanX, y - meanY);
        meanX += weight / total * dx;
        meanY += weight / total * dy;
        xx += weight * dx * (x - meanX);
        xy += weight * dx * (y - meanY);
        yy += weight * dy * (y - meanY);
    }
}
