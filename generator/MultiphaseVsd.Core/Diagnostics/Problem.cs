using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Diagnostics;

/// <summary>One wrong use.</summary>
/// <param name="Rule">Its kind.</param>
/// <param name="Option">The attribute property to blame, if any.</param>
/// <param name="Message">What is wrong, and what would be right.</param>
internal sealed record Problem(Rule Rule, string? Option, string Message)
{
    public string Id => "VSD" + ((int)Rule).Text().PadLeft(3, '0');
}
