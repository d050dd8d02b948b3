/**
 * Catches `{ ...a, shape }` that means to reshape. It has the fields of a right description of overlapping
 * windows, so only the origin of its list of strides tells the two apart.
 */
import type { AnyDType } from './dtype';
import { formatShape, wrongShape } from './errors';
import type { AnySource, View } from './view';

/** A subclass's private fields go on the object that this returns, where no comparison or clone sees them. */
class Existing {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: see above.
    return object;
  }
}

class Strides extends Existing {
  #owner: View<AnyDType>;

  constructor(owner: View<AnyDType>) {
    super(owner.stride);
    this.#owner = owner;
  }

  static ownerOf(stride: unknown): View<AnyDType> | undefined {
    return typeof stride === 'object' && stride !== null && #owner in stride ? stride.#owner : undefined;
  }
}

/** Notes the view that the strides of one of our arrays were made for. */
export function markStrides(view: View<AnyDType>): void {
  if (view.shape.length > 1 && Strides.ownerOf(view.stride) === undefined) new Strides(view);
}

/** `stride` is the list that `view` was read from. A shorter axis is a part of the array, and is right. */
export function requireFittingStrides(routine: string, name: string, view: AnySource, stride: unknown): void {
  const owner = Strides.ownerOf(stride);
  if (owner?.data !== view.data || view.shape.every((size, axis) => size <= (owner.shape[axis] as number)))
    return;
  const has = `${name} has shape ${formatShape(view.shape)}, but the strides of shape ${formatShape(owner.shape)}`;
  throw wrongShape(routine, `${has}; use reshape, or give stride as well`);
}
