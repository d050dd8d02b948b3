/** Six whole jobs. Each has a twin for NumPy in numpy/, and `run.ts` runs them all. */
export { basket } from './basket';
export { gaussianProcess } from './gaussian-process';
export { kalman } from './kalman';
export * as madeUp from './made-up-data';
export { pca } from './pca';
export { search } from './search';
export { spectrogram } from './spectrogram';
