/** What @aocl/core needs for NumPy's files. It carries a bundle of this, and loads that at its first use. */
export { reasonOf, writeWholeAsync } from './writing';
export { isEntryName, type RandomAccess, type ZipEntry, ZipError, zipEntries, zipped } from './zip';
