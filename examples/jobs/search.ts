/** The ten stored vectors nearest to each query by cosine, and then ten steps of k-means on the store. */
import { norm } from '@aocl/blis';
import { arange, type NDArray } from '@aocl/core';

export function search(store: NDArray<'float32'>, queries: NDArray<'float32'>, k: number) {
  const unit = store.div(norm(store, { axis: 1, keepdims: true }));
  const cosines = queries.div(norm(queries, { axis: 1, keepdims: true })).matmul(unit.T);
  const nearest = cosines.topk(10, { axis: 1 });
  let centres = unit.slice(`:${k}`);
  for (let step = 0; step < 10; step++) {
    const closeness = unit.matmul(centres.T).sub(centres.square().sum({ axis: 1 }).div(2));
    const members = closeness.argmax({ axis: 1, keepdims: true }).eq(arange(k)).astype('float32');
    centres = members.T.matmul(unit).div(members.sum({ axis: 0 }).expandDims(1));
  }
  return { cosines: nearest.values, centres, nearest: nearest.indices };
}
