import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]


def _constant(rows: ArrayLike) -> Array:
    matrix = np.array(rows, dtype=np.float64)
    matrix.flags.writeable = False
    return matrix


def _doubles(value: ArrayLike, name: str) -> Array:
    if np.iscomplexobj(value):
        raise ValueError(f"{name} is complex. Convert the real and the imaginary part one after the other.")
    return np.asarray(value, dtype=np.float64)


def _samples(x: ArrayLike, fields: "tuple[str, ...]", name: str = "x") -> Array:
    """x in doubles, with the fields on its last axis. An empty list holds no samples."""
    samples = _doubles(x, name)
    if samples.shape == (0,):
        return np.empty((0, len(fields)))
    if samples.shape[-1:] != (len(fields),):
        raise ValueError(
            f"{name} has the shape {samples.shape}, but its last axis must hold the {len(fields)} fields "
            f"{' '.join(fields)}. If each field is a row, pass {name}.T."
        )
    return samples


def _with_angles(samples: Array, theta: ArrayLike) -> "tuple[Array, Array]":
    """The samples, repeated as far as the angles ask for, and the angles in doubles."""
    angles = _doubles(theta, "theta")
    try:
        shape = np.broadcast_shapes(samples.shape[:-1], angles.shape)
    except ValueError:
        raise ValueError(
            f"theta has the shape {angles.shape}, but x has {samples[..., 0].size} samples in the shape "
            f"{samples.shape[:-1]}. Give one angle for all, or one for each."
        ) from None
    return np.broadcast_to(samples, shape + samples.shape[-1:]), angles
