import { expect, test } from 'vitest';
import { withoutLinkingExports } from './wasm-exports.js';

const sized = (bytes) => [(bytes.length & 127) | 128, bytes.length >> 7, ...bytes];
const text = (name) => sized([...Buffer.from(name)]);

/** A module that imports the global `linked`, and exports a function that returns 42 under every name. */
function moduleExporting(names) {
  const sections = [
    [1, [1, 0x60, 0, 1, 0x7f]],
    [2, [1, ...text('got'), ...text('linked'), 3, 0x7f, 0]],
    [3, [1, 0]],
    [7, [names.length, ...names.flatMap((name) => [...text(name), 0, 0])]],
    [10, [1, 4, 0, 0x41, 42, 0x0b]],
  ];
  return Buffer.from([
    0,
    97,
    115,
    109,
    1,
    0,
    0,
    0,
    ...sections.flatMap(([id, body]) => [id, ...sized(body)]),
  ]);
}

test('only the exports that the loader or the module itself asks for stay, and they still work', async () => {
  const long = 'n'.repeat(200);
  const needed = ['query', 'linked', 'orig$linked', 'dynCall_vi', long];
  const bytes = moduleExporting(['que', ...needed, 'orig$spare', `_Z${long}`]);
  const slim = withoutLinkingExports(bytes, `exports.query(); exports["${long}"]`);
  const { instance } = await WebAssembly.instantiate(slim, { got: { linked: 0 } });
  expect(Object.keys(instance.exports)).toEqual(needed);
  expect(instance.exports.query()).toBe(42);
});
