"""Saves run.csv of recordings.sh in the other formats that vsd reads."""
import h5py
import numpy as np
import openpyxl
import polars
from scipy.io import savemat

SHEET_ROWS = 1 << 20
COUNTS_PER_UNIT = 2000

table = polars.read_csv("run.csv")
columns = {name: table[name].to_numpy() for name in table.columns}
savemat("v5.mat", columns)
savemat("v7.mat", columns, do_compression=True)

with h5py.File("v73.mat", "w", userblock_size=512) as root:
    for name, values in columns.items():
        root.create_dataset(name, data=values[None], compression="gzip").attrs["MATLAB_class"] = np.bytes_("double")
with open("v73.mat", "r+b") as header:
    header.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")

channels = table.columns[1:]
counts = np.rint(table[channels].to_numpy() * COUNTS_PER_UNIT).astype("<i2")
numbers = np.arange(1, len(table) + 1)
for form in "ASCII", "BINARY":
    lines = ["bench,vsd,1999", f"{len(channels)},{len(channels)}A,0D"]
    lines += [f"{at},{name},,,,{1 / COUNTS_PER_UNIT},0,0,-32767,32767,1,1,P" for at, name in enumerate(channels, 1)]
    lines += ["50", "1", f"10000,{len(table)}", *["01/01/2020,00:00:00.000000"] * 2, form, "1"]
    with open(f"{form}.cfg", "w") as configuration:
        print(*lines, sep="\n", file=configuration)
polars.DataFrame(np.column_stack([numbers, 100 * numbers, counts])).write_csv("ASCII.dat", include_header=False)
rows = np.empty(len(table), [("number", "<u4"), ("stamp", "<u4"), ("counts", "<i2", len(channels))])
rows["number"], rows["stamp"], rows["counts"] = numbers, 100 * numbers, counts
rows.tofile("BINARY.dat")

if len(table) < SHEET_ROWS:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(table.columns)
    for row in table.iter_rows():
        sheet.append(row)
    book.save("run.xlsx")
