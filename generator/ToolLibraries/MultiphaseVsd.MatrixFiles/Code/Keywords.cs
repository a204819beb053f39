namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>The statements that start with a keyword. Nothing is run, so those that decide what runs are refused.</summary>
internal static class Keywords
{
    /// <summary>Carries out the statement and returns true, if it is one of these.</summary>
    public static bool TryObey(Statement statement, Workspace workspace)
    {
        var words = statement.Tokens;
        switch (words[0].Text)
        {
            case "import" or "from" or "using" or "typedef" when statement.Mark is null:
                return true;
            case "function" or "def" when !IsSentence(statement):
            case "load" or "run" or "global" when statement.Mark is null:
                // Before any variable is set, these have nothing to hide or to replace.
                if (!workspace.IsEmpty)
                {
                    throw statement.NotUnderstood();
                }

                return true;
            case "clear" or "clearvars" or "del":
                Clear(statement, workspace);
                return true;
            case "for" or "parfor" or "foreach" or "while" or "do" or "if" or "else" or "elseif" or "elif" or "switch" or "try"
                or "with" or "goto" or "eval" or "evalc" or "evalin" or "exec" or "assignin"
                when !IsSentence(statement):
                throw Refusal.At(
                    statement.Line, $"'{words[0].Text}' may change the matrix, and code is never run. {Refusal.PlainNumbers}");
            default:
                return false;
        }
    }

    /// <summary>Such as the notes "for the 9-phase machine" and "with n = 9".</summary>
    private static bool IsSentence(Statement statement) =>
        statement is { Mark: null, Tokens: [_, { IsName: true }, { IsName: true } or { IsNumber: true }, ..] }
            or { Mark.Text: "=", Tokens: [{ Text: "with" }, ..] } && !statement.Tokens.Any(token => token.Is(":"))
        && statement.Tokens[^1].Text is not ("then" or "do");

    private static void Clear(Statement statement, Workspace workspace)
    {
        var names = statement.Tokens.Skip(1).Where(token => !token.Is(",")).ToList();
        if (names is [] or [{ Text: "all" or "variables" }] || workspace.IsEmpty)
        {
            workspace.Clear();
        }
        else if (names.TrueForAll(name => name.IsName))
        {
            names.ForEach(name => workspace.Remove(name.Text));
        }
        else
        {
            throw statement.NotUnderstood();
        }
    }
}
