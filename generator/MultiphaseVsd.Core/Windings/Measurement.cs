namespace MultiphaseVsd.Core.Windings;

/// <summary>One field of <c>Sensors</c> or <c>LineToLine</c>.</summary>
/// <param name="Column">The phase that it measures.</param>
/// <param name="Against">For <c>LineToLine</c>, the phase that is subtracted.</param>
internal readonly record struct Measurement(int Column, int? Against)
{
    /// <summary>The fields in order: sensors as the user lists the phases, and differences set by set.</summary>
    public static List<Measurement> AllOf(Winding winding, Shape shape)
    {
        List<Measurement> all = [];
        for (var set = 0; set < winding.Sets; set++)
        {
            var columns = winding.ColumnsOf(set);
            for (var index = 0; index + 1 < columns.Length; index++)
            {
                all.Add(new(columns[index], shape == Shape.LineToLine ? columns[index + 1] : null));
            }
        }

        return shape == Shape.Sensors ? [.. all.OrderBy(measurement => measurement.Column)] : all;
    }
}
