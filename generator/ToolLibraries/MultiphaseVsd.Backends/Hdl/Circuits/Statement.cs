namespace MultiphaseVsd.Backends.Hdl.Circuits;

/// <summary>What happens at a rising edge of the clock.</summary>
internal abstract record Statement
{
    /// <summary>All that it and the statements within it read.</summary>
    public abstract IEnumerable<Expression> Reads { get; }
}

/// <summary>The value has the target's width, and any kind.</summary>
internal sealed record Assign(Signal Target, Expression Value) : Statement
{
    public override IEnumerable<Expression> Reads => [Value];
}

/// <summary>A choice by a flag.</summary>
internal sealed record Branch(Expression Flag, IReadOnlyList<Statement> Then, params IReadOnlyList<Statement> Otherwise)
    : Statement
{
    public override IEnumerable<Expression> Reads => Then.Concat(Otherwise).SelectMany(inner => inner.Reads).Append(Flag);
}

/// <summary>A choice by a number. Where no arm has it, nothing happens, unless there is something to do otherwise.</summary>
internal sealed record Choice(Signal Code, IReadOnlyList<(int Code, Assign[] Then)> Arms, params Assign[] Otherwise) : Statement
{
    public override IEnumerable<Expression> Reads =>
        Arms.SelectMany(arm => arm.Then).Concat(Otherwise).SelectMany(inner => inner.Reads).Append(Code);
}
