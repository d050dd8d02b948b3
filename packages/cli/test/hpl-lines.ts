/** The least HPL.dat, with a blank title and values to spare. */
export const lines = [
  'A title',
  '',
  'HPL.out  file',
  '6  device',
  '2  # of Ns',
  '150 67 9999  Ns',
  '1',
  '16 32\tNBs',
  '0',
  '2',
  '1\t2  Ps',
  '2, 1# Qs',
  '16.0  threshold',
];
