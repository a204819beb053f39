class References(NamedTuple):
    """Current references for the other planes, as multiples of the whole machine's alpha and beta."""

    matrix: Array
    """n x 2. It turns (alpha, beta) into the components, in the order of COMPONENT_NAMES."""

    derating: float
    """The healthy amplitude over the largest phase amplitude. Multiply the alpha-beta current limit by it."""

    loss_factor: float
    """The copper loss over the healthy loss at the same alpha-beta current."""
