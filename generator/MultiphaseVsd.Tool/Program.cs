using System.Text;
using MultiphaseVsd.Tool.Commands;

// The console's own code page and line ends would make the output differ from machine to machine.
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8) { NewLine = "\n", AutoFlush = true };
using var error = new StreamWriter(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true };
return VsdCommand.Run(args, output, error);
