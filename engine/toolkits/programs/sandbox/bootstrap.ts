/** Guest code: a Date that stands still at 1970 and knows only UTC. */
const STILL_DATE = String.raw`
  const Clock = Date;
  const { parse: parseDate, UTC } = Clock;
  const ISO = /^\d{4}-\d\d(?:-\d\d)?([T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;
  const matchIso = ISO.exec.bind(ISO);
  function parseIso(value) {
    const text = '' + value;
    const match = matchIso(text);
    if (!match) return NaN;
    return parseDate(match[1] && !match[2] ? text + 'Z' : text);
  }
  function StillDate(...parts) {
    if (!new.target) return new Clock(0).toUTCString();
    if (parts.length === 0) return new Clock(0);
    if (parts.length > 1) return new Clock(UTC(...parts));
    const value = parts[0];
    return new Clock(typeof value === 'string' ? parseIso(value) : +value);
  }
  const dates = Clock.prototype;
  for (const name of Object.getOwnPropertyNames(dates)) {
    if (/^[gs]etUTC/.test(name)) dates[name.replace('UTC', '')] = dates[name];
    else if (/^to(Locale)?(Date|Time)?String$/.test(name)) dates[name] = dates.toUTCString;
  }
  delete dates.getYear;
  delete dates.setYear;
  dates.getTimezoneOffset = () => 0;
  dates.constructor = StillDate;
  globalThis.Date = Object.assign(StillDate, { prototype: dates, now: () => 0, parse: parseIso, UTC });
`;

/** Guest code: Math.random as a counter through MurmurHash3's finaliser, so that reseeding costs nothing. */
const SEEDED_RANDOM = `
  const { imul } = Math;
  function mix(bits) {
    bits = imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  }
  const base = mix(mix(seed / 2 ** 32) + seed % 2 ** 32);
  let stream = 0, round = 0, drawn = 0, key = 0;
  function reseed(newStream, newRound = 0) {
    stream = newStream;
    round = newRound;
    drawn = 0;
  }
  Math.random = () => {
    if (drawn === 0) key = mix(mix(base + imul(stream, 0x9e3779b9)) + round);
    return (mix(key ^ mix(base + ++drawn)) >>> 0) / 2 ** 32;
  };
`;

/** Guest code: the guest's half of `parcel.ts`. It keeps the built-ins that it needs from before users' code. */
const PARCELS = `
  const { parse, stringify } = JSON;
  const { keys, getPrototypeOf } = Object;
  const { apply } = Reflect;
  const ARRAYS = [Uint8Array, Int32Array, Float64Array];
  const KINDS = { __proto__: null, Uint8Array: 0, Int32Array: 1, Float64Array: 2 };
  const getter = (name) => Object.getOwnPropertyDescriptor(getPrototypeOf(Uint8Array.prototype), name).get;
  const typeOf = getter(Symbol.toStringTag);
  const bufferOf = getter('buffer');
  function unpack(list) {
    const parcel = {};
    for (let at = 0; at < list.length; at += 3) {
      const kind = list[at + 1];
      parcel[list[at]] = kind < 0 ? parse(list[at + 2]) : new ARRAYS[kind](list[at + 2]);
    }
    return parcel;
  }
  function pack(parcel) {
    const list = { __proto__: null, length: 0 };
    const names = keys(parcel ?? {});
    for (let at = 0; at < names.length; at++) {
      const value = parcel[names[at]];
      const kind = KINDS[apply(typeOf, value, [])] ?? -1;
      const data = kind < 0 ? stringify(value) : apply(bufferOf, new ARRAYS[kind](value), []);
      if (data === undefined) continue;
      list[list.length++] = names[at];
      list[list.length++] = kind;
      list[list.length++] = data;
    }
    return list;
  }
`;

/** Guest code that runs first: a function of the seed, which returns what the host may call. */
export const BOOTSTRAP = `(seed) => {
  'use strict';
  ${STILL_DATE}
  ${SEEDED_RANDOM}
  ${PARCELS}

  const printed = [];
  function print(...values) {
    if (printed.length >= 20) return;
    const show = (value) => (typeof value === 'object' ? stringify(value) : String(value));
    printed.push(values.map(show).join(' ').slice(0, 300));
  }
  globalThis.console = { log: print, info: print, warn: print, error: print, debug: print };

  class Fault extends Error {}
  const kit = { reseed, Fault, exports: undefined };
  let functions;
  return {
    prepare: (prelude) => void (functions = prelude(kit)),
    adopt: (exports) => void (kit.exports = exports),
    call: (name, list) => pack(functions[name](unpack(list))),
    printed: () => pack({ printed }),
    describe(error) {
      if (!(error instanceof Error)) return pack({ text: 'The code threw ' + String(error).slice(0, 500) });
      const text = (error instanceof Fault ? '' : error.name + ': ') + error.message;
      return pack({ text: text.slice(0, 500), stack: String(error.stack).slice(0, 4000) });
    },
  };
}`;
