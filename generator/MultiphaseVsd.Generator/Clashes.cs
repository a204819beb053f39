using MultiphaseVsd.Core.CSharp.Source;

namespace MultiphaseVsd.Generator;

/// <summary>Compares the user's members with the generated ones, before the compiler meets both.</summary>
internal static class Clashes
{
    /// <summary>The first clash, if any. Generated members that yield go into <paramref name="omitted"/> instead.</summary>
    public static Report? Find(IEnumerable<UserMember> theirs, IEnumerable<Member> ours, List<Member> omitted)
    {
        foreach (var user in theirs)
        {
            foreach (var generated in ours.Where(member => member.ClashesWith(user.Signature)))
            {
                if (generated.Traits.Yields)
                {
                    omitted.Add(generated);
                }
                else if (Join(user, generated, omitted) is { } clash)
                {
                    return clash;
                }
            }
        }

        return null;
    }

    /// <summary>Only two parts of one struct can have the same name.</summary>
    private static Report? Join(UserMember user, Member generated, List<Member> omitted)
    {
        if (user.Members is not { } theirs || generated is not { Traits.IsExtensible: true, Members: { } ours })
        {
            return new(HostProblems.MemberClash(user.Name, generated.Traits.IsExtensible), user.Place);
        }

        return user.Obstacle ?? Find(theirs, ours, omitted);
    }
}
