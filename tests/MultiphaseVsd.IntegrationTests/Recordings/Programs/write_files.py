"""Writes the files of SavedByOthersTests into the working folder. Most hold the samples of ThreeSamples."""
import datetime
import gzip
import os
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


def every_type(root):
    """Each holds 12 times the samples, and 36 more where it has no sign. The class is a text of variable length here."""
    for kind in "double", "single", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64":
        stored = (12 * I + 36 * kind.startswith("u")).astype(kind).T
        root.create_dataset(kind, data=stored, compression="gzip", shuffle=True, fletcher32=True).attrs["MATLAB_class"] = kind


def virtual(root):
    layout = h5py.VirtualLayout((3, 3), "f4")
    layout[:] = h5py.VirtualSource("v73.mat", "run/i", (3, 3))
    root.create_virtual_dataset("i", layout)


def swollen_chunk(root):
    dataset = root.create_dataset("i", (3, 600), "f8", chunks=(3, 600), compression="gzip")
    dataset.id.write_direct_chunk((0, 0), zlib.compress(bytes(20_000_000)))


def modelica(name, layout, stored):
    """It has more variables than samples, a parameter, a temperature T, and an alias with the other sign."""
    def texts(lines, stored):
        return np.array(["".join(row) for row in stored([list(line.ljust(12)) for line in lines])])

    places = {"Time": (0, 1), "m.R": (1, 2), "m.T": (2, 5), "m.i[1]": (2, 2), "m.i[2]": (2, -4), "m.i[3]": (2, 3)}
    savemat(name, {
        "Aclass": texts(["Atrajectory", "1.1", "", layout], np.asarray),
        "name": texts(places, stored),
        "dataInfo": stored(np.array([(*place, 0, -1) for place in places.values()], "i4")),
        "data_1": stored([[0, 0.1], [T[-1], 0.1]]),
        "data_2": stored(np.column_stack([T, I[:, 0], I[:, 2], -I[:, 1], 293 + T])),
    }, format="4")


def with_sheet_text(name, ending):
    with zipfile.ZipFile("error.xlsx") as source, zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as target:
        for entry in source.namelist():
            target.writestr(entry, source.read(entry).replace(b"</sheetData>", ending))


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
version73("types-v73.mat", every_type)
version73("long-v73.mat", lambda root: [array(root, "down", LONG), array(root, "across", LONG.T)])
version73("swells-v73.mat", lambda root: root.create_dataset("i", (3, 1 << 30), "f8", compression="gzip"))

version73("linked.mat", lambda root: root.update(i=h5py.ExternalLink(os.path.abspath("v73.mat"), "run/i")))
version73("link-to-nothing.mat", lambda root: root.update(i=h5py.ExternalLink("gone.mat", "i")))
version73("external.mat", lambda root: root.create_dataset("i", (3, 4), "f8", external=[("array.npy", 0, 96)]))
version73("virtual.mat", virtual)
version73("chunk-swells.mat", swollen_chunk)
version73("wide-chunks.mat", lambda root: root.create_dataset("i", data=LONG, chunks=(200_000, 1), compression="gzip"))
modelica("dymola.mat", "binTrans", np.transpose)
modelica("normal.mat", "binNormal", np.asarray)

TABLE = [["Time [ms]", "ia", "ib", "ic"], *np.column_stack([1000 * T, I]).tolist()]
workbook("book.xlsx", Notes=[["none"]], Run=[['Bench "2",\nwarm'], [], *TABLE])
workbook("settings.xlsx", Run=[["dt", 0.001], [None, "a", "b", "c"], *([None, *row] for row in I.tolist())])
workbook("error.xlsx", Run=[*TABLE[:2], [1, "#DIV/0!", 0, 0], TABLE[3]])
workbook("note.xlsx", Run=[*TABLE[:2], [*TABLE[2], None, "checked"], TABLE[3]])
NOON = datetime.datetime(2024, 5, 6, 12)
STAMPED = [[NOON + datetime.timedelta(seconds=t), *phases] for t, phases in zip(T, I.tolist())]
workbook("clock.xlsx", Run=[["Time", "a", "b", "c"], *STAMPED])
hidden = workbook("hidden.xlsx", Old=[TABLE[0], [0, 1, 2, 3]], Run=TABLE)
hidden["Old"].sheet_state, hidden.active = "hidden", 1
hidden.save("hidden.xlsx")
with_sheet_text("merged.xlsx", b"</sheetData><mergeCells>" + b'<mergeCell ref="F1:G1"/>' * 400_000 + b"</mergeCells>")
with_sheet_text("essay.xlsx", b'<row><c t="inlineStr"><is><t>' + b"a" * 9_000_000 + b"</t></is></c></row></sheetData>")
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
