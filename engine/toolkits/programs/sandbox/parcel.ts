import type { QuickJSContext, QuickJSHandle } from 'quickjs-emscripten-core';
import { InputError } from '@/engine/core/errors';

/**
 * All that crosses the sandbox's wall, always as a copy. A field is a Uint8Array, Int32Array or
 * Float64Array, or else anything that JSON can hold. What comes out is untrusted: check its shape.
 */
export type Parcel = Record<string, unknown>;

const ARRAYS = [Uint8Array, Int32Array, Float64Array];
const JSON_KIND = -1;
const MOST_FIELDS = 64;

/** So that the host's copy of a parcel stays in proportion to the guest's memory. */
const LONGEST_JSON = 2 ** 26;
const MOST_OBJECTS = 2 ** 22;

/** An empty object is two characters of JSON, but some sixty bytes once parsed. Brackets in text count too. */
function countObjects(json: string): number {
  let count = 0;
  for (const bracket of '[{') {
    for (let at = json.indexOf(bracket); at >= 0; at = json.indexOf(bracket, at + 1)) count++;
  }
  return count;
}

function copyBytes(array: ArrayBufferView): ArrayBufferLike {
  const isWhole = array.byteLength === array.buffer.byteLength;
  return isWhole ? array.buffer : array.buffer.slice(array.byteOffset, array.byteOffset + array.byteLength);
}

/** A guest's list with three items a field: its name, its kind, and its bytes or JSON. */
export function pack(vm: QuickJSContext, parcel: Parcel, check: () => void): QuickJSHandle {
  const list = vm.newArray();
  let length = 0;
  function add(item: QuickJSHandle): void {
    check();
    vm.setProp(list, length++, item);
    item.dispose();
  }
  for (const [name, value] of Object.entries(parcel)) {
    if (value === undefined) continue;
    const kind = ARRAYS.findIndex((type) => value instanceof type);
    add(vm.newString(name));
    add(vm.newNumber(kind));
    add(
      ArrayBuffer.isView(value) ? vm.newArrayBuffer(copyBytes(value)) : vm.newString(JSON.stringify(value)),
    );
  }
  return list;
}

/** Reads such a list, which `BOOTSTRAP` made out of the reach of users' code. */
export function unpack(vm: QuickJSContext, list: QuickJSHandle, check: () => void): Parcel {
  const item = <T>(index: number | string, read: (handle: QuickJSHandle) => T) =>
    vm.getProp(list, index).consume(read);
  const number = (index: number | string) => item(index, (handle) => vm.getNumber(handle));
  const tooLarge = () => new InputError('The code gave back more data than Weft can take from it.');
  const length = number('length');
  if (length > 3 * MOST_FIELDS) throw tooLarge();

  let room = LONGEST_JSON;
  function readJson(handle: QuickJSHandle): unknown {
    room -= vm.getProp(handle, 'length').consume((size) => vm.getNumber(size));
    if (room < 0) throw tooLarge();
    const json = vm.getString(handle);
    check();
    if (countObjects(json) > MOST_OBJECTS) throw tooLarge();
    return JSON.parse(json);
  }
  function readArray(handle: QuickJSHandle, kind: number) {
    const bytes = vm.getArrayBuffer(handle).consume(({ value }) => value.slice());
    return new ARRAYS[kind](bytes.buffer);
  }

  const fields: [string, unknown][] = [];
  for (let at = 0; at < length; at += 3) {
    const name = item(at, (handle) => vm.getString(handle));
    const kind = number(at + 1);
    fields.push([
      name,
      item(at + 2, (data) => (kind === JSON_KIND ? readJson(data) : readArray(data, kind))),
    ]);
  }
  return Object.fromEntries(fields);
}
