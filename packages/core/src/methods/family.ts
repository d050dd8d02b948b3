/** What the files of this folder share. */
import type { AnyDType } from '../dtype';
import { toAnySource } from '../input';
import { type NDArray, viewOfOwn } from '../ndarray';
import type { View } from '../view';

/** The code of a family of methods: one member for each of its interface, with the array as `this`. */
export type Family<Interface> = Readonly<Record<keyof Interface, unknown>> & ThisType<NDArray<AnyDType>>;

/** The view behind a method's `this`, which is checked again only if a field has been replaced. */
export function viewOfThis(routine: string, array: NDArray<AnyDType>): View<AnyDType> {
  return viewOfOwn(array) ?? (toAnySource(routine, 'the array', array) as View<AnyDType>);
}
