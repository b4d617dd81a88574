/**
 * Reads the stored bytes of an HDF5 dataset. jHDF parses the file's groups and headers, but its own reading of chunks
 * misplaces those of a resizable dataset, and ignores fill values, checksums and the filters that a chunk skipped.
 */
package solitary.formats.hdf5;
