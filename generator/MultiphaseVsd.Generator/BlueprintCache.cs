namespace MultiphaseVsd.Generator;

/// <summary>
/// Finds the blueprints that the compiler still holds, by request. Its own cache goes by the whole target, so
/// it misses whenever the class moves or gains a member. The references are weak: this keeps no blueprint alive.
/// </summary>
internal sealed class BlueprintCache
{
    private readonly Dictionary<Request, WeakReference<Blueprint>> known = [];

    public Blueprint Get(Request request, CancellationToken cancellation)
    {
        lock (known)
        {
            if (known.TryGetValue(request, out var reference) && reference.TryGetTarget(out var found))
            {
                return found;
            }
        }

        var blueprint = new Blueprint(request, cancellation);
        lock (known)
        {
            foreach (var dead in known.Where(entry => !entry.Value.TryGetTarget(out _)).ToList())
            {
                known.Remove(dead.Key);
            }

            known[request] = new(blueprint);
        }

        return blueprint;
    }
}
