def _normalised(weights: Array) -> "Array | None":
    """The weights over the largest, or None if one is negative or not finite."""
    if not np.all(np.isfinite(weights) & (weights >= 0)):
        return None
    largest = weights.max(axis=-1, keepdims=True)
    scaled: Array = weights / np.where(largest > 0, largest, 1)
    return scaled


def _centred(weights: Array, x: Array) -> Array:
    """x less each group's weighted mean.

    The mean is measured from the heaviest phase, whose own small distance from it would otherwise be lost in rounding.
    """
    weights, x = np.broadcast_arrays(weights, x)
    result = x.copy()
    for group in _GROUPS:
        own, values = weights[..., group], x[..., group]
        values = values - np.take_along_axis(values, own.argmax(axis=-1)[..., None], axis=-1)
        total = own.sum(axis=-1, keepdims=True)
        result[..., group] = values - (own * values).sum(axis=-1, keepdims=True) / np.where(total > 0, total, 1)
    return result


def share(weights: ArrayLike) -> "References | None":
    """The references with the least sum of current squared over weight that the neutrals allow.

    A weight is 1 for a healthy phase, less for a hot one, and 0 for an open one. Only their ratios count. The result is
    None for a weight that is negative or not finite, or if no rotating field is possible.
    """
    given = _doubles(weights, "weights")
    if given.shape != (len(PHASE_NAMES),):
        raise ValueError(f"weights has the shape {given.shape}. Give one for each of the {len(PHASE_NAMES)} phases.")
    scaled = _normalised(given)
    if scaled is None:
        return None
    centred = _centred(scaled, _HEALTHY)
    gram = scaled * centred @ centred.T
    trace = gram.trace()

    # With a trace of 1, the determinant is about one over the condition number.
    if trace < np.finfo(np.float64).tiny or np.linalg.det(gram / trace) <= 1e-4:
        return None
    healthy = (_HEALTHY[:, 0] ** 2).sum()
    currents = np.linalg.solve(gram / trace, scaled * centred / trace) * (len(PHASE_NAMES) * healthy / 2)
    squares = (currents**2).sum(axis=0) / healthy
    return References(FORWARD @ currents.T, float(squares.max() ** -0.5), float(squares.mean()))


def currents_for_torque(weights: ArrayLike, torque_per_ampere: ArrayLike, torque: ArrayLike) -> Array:
    """The phase currents that make a torque with no ripple, whatever the back EMF's shape; zeros if no finite ones do.

    torque_per_ampere is each phase's back EMF over the mechanical speed. Its last axis and that of the weights hold the
    phases. Their other axes and the torque broadcast against each other.
    """
    scaled = _normalised(_samples(weights, PHASE_NAMES, "weights"))
    if scaled is None:
        raise ValueError("A weight is negative or not finite. Use 0 for an open phase.")
    samples, torques = _samples(torque_per_ampere, PHASE_NAMES, "torque_per_ampere"), _doubles(torque, "torque")
    try:
        np.broadcast_shapes(scaled.shape[:-1], samples.shape[:-1], torques.shape)
    except ValueError:
        raise ValueError(
            f"weights, torque_per_ampere and torque hold samples in the shapes {scaled.shape[:-1]}, "
            f"{samples.shape[:-1]} and {torques.shape}. Give one for all samples, or one for each."
        ) from None
    with np.errstate(all="ignore"):
        centred = _centred(scaled, samples)
        currents = scaled * centred * (torques / (scaled * centred**2).sum(axis=-1))[..., None]
    return np.where(np.isfinite(currents).all(axis=-1, keepdims=True), currents + 0.0, 0.0)
