using System.Reflection;
using Xunit.Sdk;

[assembly: RequireToolsInCi]

namespace MultiphaseVsd.Tests.Support;

/// <summary>A test that needs some <see cref="OptionalTools"/>. Outside CI, it is skipped where one is incomplete.</summary>
public sealed class FactWithAttribute(params string[] tools) : FactAttribute
{
    public string[] Tools => tools;

    public override string? Skip => OptionalTools.AreRequired ? null : OptionalTools.Lack(tools);
}

/// <summary>The same for a theory.</summary>
public sealed class TheoryWithAttribute(params string[] tools) : TheoryAttribute
{
    public string[] Tools => tools;

    public override string? Skip => new FactWithAttribute(tools).Skip;
}

/// <summary>Fails such a test where it was not skipped, with the same words.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class RequireToolsInCiAttribute : BeforeAfterTestAttribute
{
    public override void Before(MethodInfo methodUnderTest)
    {
        var tools = methodUnderTest.GetCustomAttribute<FactWithAttribute>()?.Tools
            ?? methodUnderTest.GetCustomAttribute<TheoryWithAttribute>()?.Tools;
        if (OptionalTools.Lack(tools ?? []) is { } lack)
        {
            Assert.Fail(lack);
        }
    }
}
