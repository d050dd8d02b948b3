// Memory safety rests on the runtime's own Node-API telling the place and length of an array.
import assert from 'node:assert/strict';
import { ddot, dscal, scale, scaleAsync, zeros } from '@aocl/blis';
import { asArray } from '@aocl/core';

const tooShort = { code: 'ERR_AOCL_ARRAY_TOO_SHORT' };
const squares = (n, x) => ddot(n, x, 1, x, 1);

const middle = Float64Array.of(9, 1, 2, 9).subarray(1, 3);
assert.equal(squares(2, middle), 5);
assert.throws(() => squares(3, middle), tooShort);
assert.equal(squares(2, new Float64Array(new SharedArrayBuffer(16)).fill(2)), 8);

const detached = new Float64Array(4);
structuredClone(detached.buffer, { transfer: [detached.buffer] });
assert.throws(() => squares(4, detached), tooShort);

for (const length of [4, undefined]) {
  const shrunk = new Float64Array(new ArrayBuffer(32, { maxByteLength: 32 }), 0, length).fill(1);
  assert.equal(squares(4, shrunk), 4);
  shrunk.buffer.resize(16);
  assert.throws(() => squares(4, shrunk), tooShort);
}

if (ArrayBuffer.prototype.transferToImmutable) {
  const immutable = new Float64Array(Float64Array.of(1, 2).buffer.transferToImmutable());
  const refusal = { code: 'ERR_AOCL_INVALID_TYPE', message: /immutable/ };
  assert.throws(() => dscal(2, 3, immutable, 1), refusal);
  assert.throws(() => scale(3, [1, 2], { out: immutable }), refusal);
  await assert.rejects(scaleAsync(3, [1, 2], { out: immutable }), refusal);
  assert.throws(() => asArray(immutable).assign([3, 4]), refusal);
  assert.equal(squares(2, immutable), 5);
}

assert.equal(zeros([400, 400]).toArray().length, 400);
console.log('all as expected');
