import type { AnyDType } from '../dtype';
import type { NDArray } from '../ndarray';

/** The code of a family of methods: one member for each of its interface, with the array as `this`. */
export type Family<Interface> = Readonly<Record<keyof Interface, unknown>> & ThisType<NDArray<AnyDType>>;
