/**
 * The methods of `NDArray`, beyond those that read and write single elements. Each family has an interface,
 * which carries the types and the doc comments, and an object with the code.
 */
import type { AnyDType } from '../dtype';
import { NDArray } from '../ndarray';
import { type AlongAxis, alongAxis } from './along-axis';
import { type ArithmeticMethods, arithmeticMethods } from './arithmetic';
import { type Comparisons, comparisons } from './comparisons';
import { type Copying, copying } from './copying';
import { type Diagonals, diagonals } from './diagonals';
import { type Products, products } from './products';
import { type Reducing, reducing } from './reducing';
import { type Slicing, slicing } from './slicing';
import { type Sorting, sorting } from './sorting';
import { type Triangles, triangles } from './triangles';
import { type Views, views } from './views';

export interface Methods<D extends AnyDType>
  extends ArithmeticMethods<D>,
    Comparisons,
    Copying<D>,
    AlongAxis<D>,
    Reducing<D>,
    Sorting<D>,
    Diagonals<D>,
    Triangles<D>,
    Products<D>,
    Slicing<D>,
    Views<D> {}

const families: readonly object[] = [
  alongAxis,
  reducing,
  sorting,
  arithmeticMethods,
  comparisons,
  copying,
  diagonals,
  triangles,
  products,
  slicing,
  views,
];

// As in a class, they are not enumerable.
for (const family of families) {
  for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(family)))
    Object.defineProperty(NDArray.prototype, name, { ...property, enumerable: false });
}
