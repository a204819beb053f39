using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Input;

/// <summary>How the command spells the attributes' options.</summary>
internal static class Flags
{
    /// <summary><c>ZeroSequence = PerSet</c> is <c>--zero-sequence per-set</c>.</summary>
    public static string Spell(Mention mention)
    {
        var flag = "--" + Casing.Kebab(mention.Option);
        return mention.Value is null or "true" ? flag : $"{flag} {Casing.Kebab(mention.Value)}";
    }

    /// <summary>The message in the command's words. Its first sentence names the flag at fault.</summary>
    public static string Describe(ProblemException wrong)
    {
        var message = $"{wrong.Describe(Spell)} ({wrong.Problem.Id})";
        var flag = Spell(new(wrong.Problem.Option ?? ""));
        return message.Split(". ")[0].Contains(flag, StringComparison.Ordinal) ? message : $"{flag}: {message}";
    }
}
