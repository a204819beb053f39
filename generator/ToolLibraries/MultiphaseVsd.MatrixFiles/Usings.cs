global using System.Globalization;
global using System.Text.RegularExpressions;
global using MultiphaseVsd.Core.Text;
global using MultiphaseVsd.Core.Windings;
global using MultiphaseVsd.Input;
global using MultiphaseVsd.MatrixFiles.Expressions;
