using System.Text;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>
/// A simulation's result, as Dymola and OpenModelica write it in MAT 4. <c>name</c> lists the variables, and <c>dataInfo</c>
/// gives each its matrix and its place there, which is negative for an alias with the other sign.
/// </summary>
internal static class ModelicaResult
{
    private const int MostVariables = 200_000;
    private const int LongestName = 4096;

    /// <summary><c>data_1</c> holds the parameters, and <c>data_2</c> all that changes. 0 stands for the time.</summary>
    private const int Changing = 2;

    public static string[] Parts { get; } = ["Aclass", "name", "dataInfo", "data_2"];

    /// <summary>There are none in any other file.</summary>
    public static List<MatArray> Variables(Dictionary<string, Matrix4> matrices)
    {
        if (!Parts.All(part => matrices.TryGetValue(part, out var matrix) && matrix.Sizes.All(size => size > 1))
            || Texts(matrices["Aclass"], along: 1).ToList() is not ["Atrajectory", _, _, var layout])
        {
            return [];
        }

        // Under "binTrans", each name, each entry of dataInfo and each sample is a column.
        var along = layout == "binTrans" ? 0 : 1;
        var data = Open(matrices["data_2"], along: 1 - along);
        List<MatArray> variables = [];
        foreach (var (name, info) in Texts(matrices["name"], along).Zip(Lines(matrices["dataInfo"], along)))
        {
            if (info[0] is 0 or Changing)
            {
                variables.Add(Math.Abs(info[1]) is var place && place >= 1 && place <= data.Channels
                    ? new Variable(name, data, (int)place - 1, Math.Sign(info[1]))
                    : throw ByteRange.Damaged("a variable of the simulation has no values"));
            }
        }

        return variables;
    }

    private static StoredArray Open(Matrix4 matrix, int along) => new("", matrix.Sizes, matrix.Type, matrix.Bytes, along);

    private static IEnumerable<string> Texts(Matrix4 matrix, int along) => Lines(matrix, along).Select(
        letters => Encoding.UTF8.GetString(Array.ConvertAll(letters, letter => (byte)letter)).Split('\0')[0].TrimEnd());

    private static IEnumerable<double[]> Lines(Matrix4 matrix, int along)
    {
        if (matrix.Sizes[1 - along] > MostVariables || matrix.Sizes[along] > LongestName)
        {
            throw new InputException(
                $"the simulation has over {MostVariables:N0} variables, or far too long names. Store only those that you need.");
        }

        var array = Open(matrix, along);
        return Enumerable.Range(0, array.Channels).Select(channel =>
        {
            var line = new double[array.Samples];
            array.Read(channel, 0, line);
            return line;
        });
    }

    private sealed class Variable(string name, MatArray data, int channel, int sign) : MatArray(name, [data.Samples])
    {
        public override MatArray Store => data;

        /// <summary>A component's T is its temperature, so only the whole name counts.</summary>
        public override string Field => Name;

        public override bool IsTime => channel == 0 && Name is "time" or "Time";

        protected override void ReadRange(long first, Span<double> values)
        {
            data.Read(channel, first, values);
            foreach (ref var value in values)
            {
                value *= sign;
            }
        }
    }
}
