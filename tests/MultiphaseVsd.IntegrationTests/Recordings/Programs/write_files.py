"""Writes the files of SavedByOthersTests into the working folder. Most hold the samples of ThreeSamples."""
import gzip
import struct
import zipfile
import zlib

import h5py
import numpy as np
import openpyxl
from scipy.io import savemat
from scipy.io.matlab import MatlabObject

T = np.arange(3) / 1000
I = np.array([[1.5, -0.75, -0.75], [0, 1.5, -1.5], [-3, 1.5, 4.5]])
RUN = {"t": T, "ia": I[:, 0], "ib": I[:, 1], "ic": I[:, 2]}
OTHERS = {"gain": 2.0, "note": "no load", "z": I[0] * 1j}
LONG = np.arange(200_000)[:, None] + np.array([0.0, 1.5, 1.5])


def version73(name, fill):
    """Matlab's header stands in the block that HDF5 leaves to the user."""
    with h5py.File(name, "w", userblock_size=512) as root:
        fill(root)
    with open(name, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def classed(item, kind):
    item.attrs["MATLAB_class"] = np.bytes_(kind)
    return item


def array(group, name, value, kind="double"):
    return classed(group.create_dataset(name, data=np.atleast_2d(value).T, compression="gzip"), kind)


def plain_struct(root):
    run = classed(root.create_group("run"), "struct")
    array(run, "t", T)
    array(run, "i", I.astype("f4"), "single")
    array(run, "name", np.array([110, 111], "u2"), "char")


def struct_array(root):
    array(root, "tout", T)
    references = [array(root.require_group("#refs#"), f"r{phase}", I[:, phase]).ref for phase in range(3)]
    signals = classed(classed(root.create_group("rec"), "struct").create_group("Y"), "struct")
    signals.create_dataset("Data", data=np.array([references], dtype=h5py.ref_dtype).T)


def workbook(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)
    return book


savemat("v4.mat", {**OTHERS, **RUN}, format="4")
savemat("v5.mat", {**OTHERS, "on": T > 0, "cells": np.array([1, "a"], object), **RUN})
savemat("packed.mat", {**OTHERS, "run": RUN}, do_compression=True)
savemat("nested.mat", {"rec": {"X": {"Data": T}, "Y": np.array([(I[:, phase],) for phase in range(3)], [("Data", object)])}})
savemat("whole.mat", {"tout": T, "i": (4 * I).astype("i2").reshape(3, 1, 3)})
savemat("long.mat", {"down": LONG, "across": LONG.T}, do_compression=True)
savemat("unequal.mat", {**RUN, "ib": np.ones(4)})
savemat("object.mat", {"ts": MatlabObject(np.array([(T,)], [("Time", object)]), "timeseries")})
with open("v5.mat", "rb") as whole, open("swells.mat", "wb") as file:
    packed = zlib.compress(struct.pack("<II", 14, 1 << 30) + bytes(1000))
    file.write(whole.read(128) + struct.pack("<II", 15, len(packed)) + packed)

version73("v73.mat", plain_struct)
version73("v73-nested.mat", struct_array)
version73("long-v73.mat", lambda root: [array(root, "down", LONG), array(root, "across", LONG.T)])
version73("swells-v73.mat", lambda root: root.create_dataset("i", (3, 1 << 30), "f8", compression="gzip"))

TABLE = [["Time [ms]", "ia", "ib", "ic"], *np.column_stack([1000 * T, I]).tolist()]
workbook("book.xlsx", Notes=[["none"]], Run=[['Bench "2",\nwarm'], [], *TABLE])
workbook("settings.xlsx", Run=[["dt", 0.001], [None, "a", "b", "c"], *([None, *row] for row in I.tolist())])
workbook("error.xlsx", Run=[*TABLE[:2], [1, "#DIV/0!", 0, 0], TABLE[3]])
stray = workbook("stray.xlsx", Run=TABLE)
stray["Run"]["XFD1000000"] = 1
stray.save("stray.xlsx")
with zipfile.ZipFile("swells.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
    with archive.open("xl/workbook.xml", "w") as entry:
        for _ in range(260):
            entry.write(bytes(1 << 20))

h5py.File("plain.h5", "w").close()
np.save("array.npy", I)
np.savez("arrays.npz", I)
with gzip.open("run.csv.gz", "wt") as file:
    file.write("t,a,b,c\n0,1,2,3\n")
