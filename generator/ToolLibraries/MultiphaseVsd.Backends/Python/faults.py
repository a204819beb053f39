def post_fault(open_phases: "Iterable[str]", strategy: str = "minimum-loss") -> "References | None":
    """The references for running on with some phases open, by their names.

    The strategy is "minimum-loss" or "maximum-torque". The result is None if too many phases are open, or if those
    that are left can make no rotating field.
    """
    strategies = ("minimum-loss", "maximum-torque")
    if strategy not in strategies:
        raise ValueError(f"The strategy {strategy!r} is unknown. Use {' or '.join(strategies)}.")
    names = [open_phases] if isinstance(open_phases, str) else list(open_phases)
    for name in names:
        if name not in PHASE_NAMES:
            raise ValueError(f"No phase is called {name!r}. The names are {' '.join(PHASE_NAMES)}.")
    records = _FAULTS.get(" ".join(name for name in PHASE_NAMES if name in names))
    if records is None:
        return None
    derating, loss_factor, *entries = records[strategies.index(strategy)]
    return References(np.array(entries).reshape(-1, 2), derating, loss_factor)
