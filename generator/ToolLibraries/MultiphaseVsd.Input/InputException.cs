namespace MultiphaseVsd.Input;

/// <summary>Wrong input that only the command can meet. The message names the cause and the fix.</summary>
internal sealed class InputException(string message) : Exception(message);
