"""Makes the fixtures of HDF5's layouts beside it, and of MAT version 4.

Each dataset holds its own indexes, counted with the last axis varying
fastest. One named *_holes has -1 wherever that number is not a multiple of 37.
"""
import gzip
import io
from typing import Any

import h5py
import numpy as np
import scipy.io


def count(*shape: int) -> np.ndarray:
    return np.arange(np.prod(shape), dtype=float).reshape(shape)


def holes(file: h5py.File, name: str, shape: tuple[int, ...],
          first: int = 0, **options: Any) -> None:
    dataset = file.create_dataset(name, shape, "f4", fillvalue=-1, **options)
    for index in range(first, dataset.size, 37):
        dataset[np.unravel_index(index, shape)] = index


def properties(compact: bool = False) -> h5py.h5p.PropDCID:
    """Allocates the storage at once, which needs no index of chunks."""
    made = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    made.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
    if compact:
        made.set_layout(h5py.h5d.COMPACT)
    return made


def layouts(file: h5py.File) -> None:
    flat = count(13, 10)
    tiles: dict[str, Any] = {"chunks": (3, 4)}
    datasets: dict[str, dict[str, Any]] = {
        "contiguous": {},
        "compact": {"dcpl": properties(compact=True)},
        "single": {"chunks": (13, 10), "compression": "gzip"},
        "implicit": tiles | {"dcpl": properties(), "maxshape": (20, 20)},
        "fixed": tiles,
        "roomy": tiles | {"maxshape": (20, 20)},
        "first_unlimited": tiles | {"maxshape": (None, 20)},
        "last_unlimited": tiles | {"maxshape": (13, None)},
        "both_unlimited": tiles | {"maxshape": (None, None)},
        "filtered": tiles | {"maxshape": (13, None), "compression": "gzip",
                             "shuffle": True, "fletcher32": True},
        "lzf": {"chunks": (1, 2), "compression": "lzf", "shuffle": True},
    }
    for name, options in datasets.items():
        file.create_dataset(name, data=flat, **options)
    for kind in "u1 >i2 >u8 f2 >f4 f16".split():
        file.create_dataset(kind.replace(">", "big_"), data=flat, dtype=kind,
                            chunks=(7, 10))
    file.create_dataset("cube", data=count(5, 4, 3), chunks=(2, 3, 2),
                        maxshape=(6, None, 5))
    file.create_dataset("complex", data=flat * (1 - 0.5j), dtype=">c8")
    file["mask"] = flat > 99
    holes(file, "tile_holes", (13, 10), **tiles)
    holes(file, "paged_holes", (50, 50), chunks=(1, 1))
    holes(file, "unlimited_holes", (50, 50), chunks=(1, 1),
          maxshape=(50, None))
    holes(file, "far_tail", (140000,), 37 * 3700, chunks=(1,),
          maxshape=(None,))
    file.create_dataset("unwritten", (13, 10), "f8", fillvalue=-1)
    file.create_dataset("scaleoffset", data=flat, scaleoffset=2)
    file.create_dataset("szip", data=flat, compression="szip")
    file["type"] = np.dtype("f8")
    file.create_dataset("named", data=flat, dtype=file["type"])


def axes(file: h5py.File) -> None:
    file["x"], file["y"] = [-2.0, -1, 0, 1], [-0.75, 0, 0.5]
    for name in "labelled", "scaled":
        file[name] = count(4, 3).T
    for dimension, axis in enumerate("yx"):
        file["labelled"].dims[dimension].label = axis
        file[axis].make_scale()
        file["scaled"].dims[dimension].attach_scale(file[axis])


def masked(file: h5py.File) -> None:
    file["data"], file["mask"] = count(4, 3), count(4, 3) > 4


def mask(file: h5py.File) -> None:
    file["mask"] = count(4, 3) > 4


def checksummed(file: h5py.File) -> None:
    file.create_dataset("u", data=count(4, 3) + 1, fletcher32=True)


def virtual(file: h5py.File) -> None:
    file["source"] = count(4, 3)
    layout = h5py.VirtualLayout((4, 3), "f8")
    layout[...] = h5py.VirtualSource(file["source"])
    file.create_virtual_dataset("u", layout)


def save(name: str, fill: Any, **options: Any) -> None:
    """An HDF5 file is mostly padding, so it is kept compressed."""
    memory = io.BytesIO()
    with h5py.File(memory, "w", **options) as file:
        fill(file)
    with open(name + ".h5.gz", "wb") as out:
        out.write(gzip.compress(memory.getvalue(), mtime=0))


save("earliest", layouts, libver="earliest")
save("latest", layouts, libver="latest", userblock_size=2048)
for each in axes, masked, mask, checksummed, virtual:
    save(each.__name__, each)
scipy.io.savemat("v4-kinds.mat", format="4", mdict={
    "note": "hi",
    "narrow": (10 * count(4, 1) + count(3) + 1).astype("i2")})
