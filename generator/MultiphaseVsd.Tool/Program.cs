using MultiphaseVsd.Tool.Commands;

return VsdCommand.Run(args, Streams.OfProcess());
