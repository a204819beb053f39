using System.Globalization;

namespace MultiphaseVsd.Core.Diagnostics;

/// <summary>Ends a check at its first problem, so that one mistake gives one error.</summary>
/// <param name="rule">The kind of wrong use.</param>
/// <param name="blamed">The option at fault, if there is one.</param>
/// <param name="cause">What is wrong, with each option as a <see cref="Mention"/>.</param>
/// <param name="remedy">What would be right, likewise.</param>
internal sealed class ProblemException(Rule rule, Mention? blamed, FormattableString cause, FormattableString remedy) : Exception
{
    public override string Message => Describe(mention => mention.ToString());

    public Problem Problem => new(rule, blamed?.Option, Message);

    /// <summary>The message, with another spelling of the options.</summary>
    public string Describe(Func<Mention, string> spell) => $"{Format(cause, spell)}. {Format(remedy, spell)}.";

    private static string Format(FormattableString text, Func<Mention, string> spell)
    {
        var arguments = text.GetArguments().Select(argument => argument switch
        {
            Mention mention => spell(mention),
            FormattableString part => Format(part, spell),
            _ => argument,
        });
        return string.Format(CultureInfo.InvariantCulture, text.Format, [.. arguments]);
    }
}
