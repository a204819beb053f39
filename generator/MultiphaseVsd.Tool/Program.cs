using MultiphaseVsd.Tool.Commands;
using MultiphaseVsd.Tool.Outputs;

return VsdCommand.Run(args, Streams.OfProcess());
