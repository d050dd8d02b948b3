/** Typed arrays in the middle of larger buffers, whose margins must never change. */

const margin = 64;
const filler = 0xa5;

export class Arena {
  #places = [];

  /** A copy of `array`, or of its first `length` elements. `kind` is 'plain', 'resizable' or 'shared'. */
  place(array, kind = 'resizable', length = array.length) {
    const bytes = length * array.BYTES_PER_ELEMENT;
    const size = bytes + 2 * margin;
    const buffer = {
      plain: () => new ArrayBuffer(size),
      resizable: () => new ArrayBuffer(size, { maxByteLength: size }),
      shared: () => new SharedArrayBuffer(size),
    }[kind]();
    new Uint8Array(buffer).fill(filler);
    const copy = new array.constructor(buffer, margin, length);
    copy.set(array.subarray(0, length));
    this.#places.push({ buffer, bytes });
    return copy;
  }

  /** Another view of an earlier array's memory, from `shift` elements on, if there is one. */
  overlapping(Kind, which, shift) {
    const place = this.#pick(which);
    const length = Math.floor((place?.bytes ?? 0) / Kind.BYTES_PER_ELEMENT) - shift;
    const isWhole = place?.buffer.byteLength > margin + place?.bytes;
    return isWhole && length > 0
      ? new Kind(place.buffer, margin + shift * Kind.BYTES_PER_ELEMENT, length)
      : undefined;
  }

  #pick(which) {
    return this.#places[which % this.#places.length];
  }

  /** Takes the memory of an array away, or half of it. By default that of the newest. */
  withdraw(how, which = this.#places.length - 1) {
    const place = this.#pick(which);
    const { buffer, bytes } = place ?? {};
    if (!(buffer instanceof ArrayBuffer) || buffer.byteLength === 0) return;
    if (how === 'shrink' && buffer.resizable)
      buffer.resize(Math.min(margin + (bytes >> 1), buffer.byteLength));
    else {
      // Whoever kept a pointer would write to this.
      place.moved = structuredClone(buffer, { transfer: [buffer] });
    }
  }

  #bytesOf({ buffer, moved }) {
    return new Uint8Array(moved ?? buffer);
  }

  hasMargins() {
    return this.#places.every((place) => {
      const all = this.#bytesOf(place);
      return [all.subarray(0, margin), all.subarray(margin + place.bytes)].every((side) =>
        side.every((byte) => byte === filler),
      );
    });
  }

  /** Gives a function that tells whether all bytes that are left are as they are now. */
  remember() {
    const before = this.#places.map((place) => this.#bytesOf(place).slice());
    return () =>
      before.every((bytes, i) => this.#bytesOf(this.#places[i]).every((byte, j) => byte === bytes[j]));
  }
}
