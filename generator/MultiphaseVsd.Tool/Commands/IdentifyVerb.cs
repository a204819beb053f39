using System.CommandLine;
using MultiphaseVsd.Identification;
using MultiphaseVsd.Input;
using MultiphaseVsd.MatrixFiles;
using MultiphaseVsd.Tool.Outputs;
using MultiphaseVsd.Tool.Reports;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd identify</c>.</summary>
internal sealed class IdentifyVerb() : Verb("Finds the options that give a matrix which you have.", "clarke.m")
{
    private readonly Argument<string> file =
        new("FILE") { Description = "The matrix, some of its rows, its inverse, or its equations." };
    private readonly Option<string> format = Values.Choice<ReportFormat>("--format", "Sentences, or data for a program.");

    protected override IEnumerable<Option> Options => [format];

    public override Command ToCommand(string name, Streams streams)
    {
        var command = base.ToCommand(name, streams);
        command.Arguments.Add(file);
        return command;
    }

    protected override IEnumerable<UsedFile> Inputs(ParseResult parsed, Streams streams) =>
        UsedFile.At("the matrix file", parsed.GetValue(file));

    protected override void Run(ParseResult parsed, Streams streams)
    {
        var (path, asJson) = (parsed.GetRequiredValue(file), parsed.Choice<ReportFormat>(format) == ReportFormat.Json);
        var read = MatrixArgument.Read(path, path, TextEncoding(parsed), streams.Messages, MatrixFile.ParseAnyShape);
        var identifier = new Identifier([.. read.Value.Entries.Chunk(read.Value.Columns)], read.Value.Factor);
        var answer = identifier.Answer ?? throw new InputException($"{path}: {IdentifiedText.Refusal(identifier.Furthest)}");
        var text = asJson ? IdentifiedJson.Print(answer, read.Phases) : IdentifiedText.Print(answer, read.Phases);
        OpenOutput(parsed, streams).Write(output => output.Write(text));
    }
}
