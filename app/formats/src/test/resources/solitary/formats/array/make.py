"""Makes the binary fixtures beside it; make.m makes Octave's. Each holds u[i, j] = 10 i + j + 1, of shape (4, 3)."""
import h5py
import numpy as np

x, y = np.array([-2.0, -1, 0, 1]), np.array([-0.75, 0, 0.5])
u = 10.0 * np.arange(4)[:, None] + np.arange(3) + 1
w = u - 0.5j * u
cube = u[:, :, None] + 100 * np.arange(2)

types = "i1 u1 >i2 u2 i4 >u4 >i8 u8 f2 >f2 f4 >f8 f16 >f16".split()
np.savez_compressed("types.npz", **{t.replace(">", "big_"): u.astype(t) for t in types},
                    c8=w.astype("c8"), big_c16=w.astype(">c16"), c32=w.astype("c32"), mask=u > 12,
                    extremes=np.array([0, 2**64 - 1], "u8"), halves=np.array([-6e-8, 65504], "f2"),
                    pickled=np.array([{}, 1]), records=np.zeros(3, [("a", "f8")]))
np.save("fortran.npy", np.asfortranarray(cube))
np.savez("numpy.npz", u=w, x=x, y=y, mu=1.5)
X, Y = np.meshgrid(x, y)
np.savez("meshgrid.npz", X=X, Y=Y, U=u.T)

with h5py.File("h5py.h5", "w") as f:
    f["u"], f["x"], f["y"] = w, x, y

# MATLAB's -v7.3 layout: a header in the user block, reversed shapes, and the class as an attribute.
with h5py.File("v73.mat", "w", userblock_size=512) as f:
    pairs = np.rec.fromarrays([w.real, w.imag], names="real,imag")
    for name, array, kind in [("u", pairs, "double"), ("x", x[None], "double"), ("y", y[None].astype("f4"), "single"),
                              ("note", np.array([[104, 105]], "u2"), "char")]:
        dataset = f.create_dataset(name, data=array.T, compression="gzip" if name == "u" else None)
        dataset.attrs["MATLAB_class"] = np.bytes_(kind)
with open("v73.mat", "r+b") as f:
    f.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\0\2IM")
