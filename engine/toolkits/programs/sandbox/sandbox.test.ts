import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Cancelled, InputError } from '@/engine/core/errors';
import { parseFault } from './faults';
import { Sandbox } from './sandbox';

const prelude = `(kit) => ({
  run: (input) => ({ output: kit.exports.default(input) }),
  echo: (input) => input,
  draw({ stream, round }) {
    kit.reseed(stream, round);
    return { draws: Float64Array.from({ length: 2000 }, Math.random) };
  },
})`;

const open = (source, options = {}) =>
  Sandbox.open({ prelude, source, seed: 1, seconds: 60, megabytes: 16, ...options });
const run = async (source, options?) => (await open(source, options)).call('run').output;
const evaluate = (expression, options?) => run(`export default () => (${expression})`, options);

async function faultOf(source, options?) {
  const error = await run(source, options).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('text, JSON and typed arrays cross both ways as copies', async () => {
  const shared = new Int32Array(new SharedArrayBuffer(8)).fill(-7);
  const parcel = {
    text: 'é\0\ud800😀',
    nested: { list: [1, null, true] },
    part: Float64Array.of(1, Number.NaN, Number.POSITIVE_INFINITY).subarray(1),
    none: new Uint8Array(0),
    shared,
  };
  const sandbox = await open('export default (input) => void input.shared.fill(0)');
  expect(sandbox.call('echo', parcel)).toEqual(parcel);
  sandbox.call('run', parcel);
  expect([...shared]).toEqual([-7, -7]);
});

test.each([
  [
    'interface A {\n  a: 1;\n}\nexport default (a: A) =>\n  a.b.c;',
    5,
    /^TypeError: cannot read property 'c'/,
  ],
  ['\n\nlet x = ;', 3, /^SyntaxError: Unexpected token$/],
  ['let a;\nlet a;', 2, /^SyntaxError/],
  ['\nawait 0;\nthrow new RangeError("a\\nb");', 3, /^RangeError: a b$/],
  ['\nimport * as std from "std";\nstd.exit();', 2, /cannot import/],
  ['\n\nexport * from "./other.js";', 3, /cannot import/],
  ['await import("os");', 1, /cannot import/],
  ['\nfunction f() { f(); }\nf();', 2, /nests too deeply/],
])('a fault carries its line: %j', async (source, line, sentence) => {
  expect(parseFault(await faultOf(source))).toEqual({ line, sentence: expect.stringMatching(sentence) });
});

describe('code reaches nothing outside', () => {
  test('its globals are those of the language, and a console', async () => {
    const standard = [...Object.getOwnPropertyNames(runInNewContext('globalThis'))];
    const allowed = standard.filter((name) => name !== 'WebAssembly');
    const names = await evaluate('Reflect.ownKeys(globalThis).filter((key) => typeof key === "string")');
    expect(names).toContain('Math');
    const newer = ['InternalError', 'Iterator', 'Float16Array'];
    expect(names.filter((name) => !allowed.includes(name) && !newer.includes(name))).toEqual([]);
  });

  test('every constructor leads back to its own global object', async () => {
    const source = `export default (input) => {
      let error;
      try { null.x } catch (caught) { error = caught }
      return [input, error, console.log, Math.random, Date, new Date()].map(
        (thing) => thing.constructor.constructor('return [this === globalThis, typeof process, typeof fetch]')().join());
    }`;
    expect(await run(source)).toEqual(Array(6).fill('true,undefined,undefined'));
  });

  test('changes to prototypes stay in that one sandbox', async () => {
    const output = await run(`
      Object.prototype.spoilt = JSON.stringify = Object.keys = Array.prototype.push = () => 'spoilt';
      export default () => JSON.parse('{"__proto__": {"spoilt": 1}}');`);
    expect(Object.keys(output)).toEqual(['__proto__']);
    expect('spoilt' in output).toBe(false);
    expect(await evaluate('"spoilt" in {}')).toBe(false);
  });

  test.each(['UTC', 'Asia/Kolkata'])('there is no clock, and no time zone in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    const readings = `[Date.now(), +new Date(), +new (new Date().constructor)(), new Date(0).getHours(),
      new Date(0).getTimezoneOffset(), +new Date(1970, 0, 1), +new Date('1970-01-01T00:00'),
      Date.parse('1970-01-01 01:00+01:00'), new Date(5).setHours(0, 0, 0, 0), String(new Date(0))]`;
    expect(await evaluate(readings)).toEqual([...Array(9).fill(0), 'Thu, 01 Jan 1970 00:00:00 GMT']);
  });
});

test('Math.random is uniform, and follows from the seed, the stream and the round', async () => {
  const [one, again, other] = [await open(''), await open(''), await open('', { seed: 2 })];
  const draw = (sandbox, stream, round) => [...sandbox.call('draw', { stream, round }).draws];
  const all = [draw(one, 0, 0), draw(one, 1, 0), draw(one, 0, 1), draw(other, 0, 0)];
  expect(draw(again, 1, 0)).toEqual(all[1]);
  expect(new Set(all.flat()).size).toBeGreaterThan(7990);
  for (let tenth = 0; tenth < 10; tenth++) {
    expect(Math.abs(all.flat().filter((x) => Math.floor(10 * x) === tenth).length - 800)).toBeLessThan(110);
  }
});

describe('code is stopped', () => {
  test.each([
    'for (;;);',
    'for (;;) try { for (;;); } catch {} finally { continue }',
    'for (;;) new Promise(() => { for (;;); });',
    'const again = () => Promise.resolve().then(again); again();',
    '/(a+)+$/.test("a".repeat(60) + "b");',
    'throw { toString() { for (;;); } };',
    'export default () => ({ toJSON() { for (;;); } });',
  ])('in time: %s', async (source) => {
    expect(await faultOf(source, { seconds: 0.02 })).toMatch(/past its time limit of 0.02 s/);
  });

  test.each([
    'const all = []; for (;;) all.push(Array(1e4).fill(0));',
    'const all = []; for (;;) all.push("x".repeat(1e5));',
    'let text = "x"; for (;;) text += text;',
    'const all = []; for (;;) try { all.push(new Float64Array(1e5)) } catch {}',
    'try { new Uint8Array(2e7) } catch {} export default () => 1;',
    'new ArrayBuffer(2 ** 31 - 1);',
  ])('in memory: %s', async (source) => {
    expect(await faultOf(source)).toMatch(/past its memory limit of 16 MB/);
  });

  test.each(['JSON.parse("[".repeat(1e5));', 'eval("(".repeat(1e5));', '('.repeat(50_000)])(
    'in depth: %#',
    async (source) => expect(await faultOf(source)).toMatch(/nests too deeply/),
  );

  test('when its input does not fit', async () => {
    const sandbox = await open('');
    expect(() => sandbox.call('echo', { bytes: new Uint8Array(2e7) })).toThrow('memory limit');
    expect(() => sandbox.call('echo')).toThrow('memory limit');
  });

  test('by the poll, whatever it catches', async () => {
    function poll() {
      if (++polls > 20) throw new Cancelled();
    }
    let polls = 0;
    await expect(run('for (;;) try { for (;;); } catch {}', { poll })).rejects.toThrow(Cancelled);
  });

  test('before it floods the host', async () => {
    expect(await faultOf('throw new Error("x".repeat(1e6))')).toHaveLength(508);
    const flood = 'export default () => "{".repeat(2 ** 22 + 1)';
    expect(await faultOf(flood, { megabytes: 64 })).toMatch(/more data/);
    const sandbox = await open('for (let i = 0; i < 1000; i++) console.log("x".repeat(1000))');
    expect(sandbox.printed()).toEqual(Array(20).fill('x'.repeat(300)));
  });
});

test('the WebAssembly memory stays at the limit, and is given back', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const { Memory } = WebAssembly;
  const held = [];
  vi.spyOn(WebAssembly, 'Memory').mockImplementation(
    new Proxy(Memory, {
      construct(_, [size]) {
        held[0] = new Memory(size);
        return held[0];
      },
    }),
  );
  await faultOf('const all = []; for (;;) all.push(new Uint8Array(1e6));');
  expect(held[0].buffer.byteLength).toBe(16 * 2 ** 20);
  const memory = new WeakRef(held.pop());
  vi.mocked(WebAssembly.Memory).mockReset();
  await expect
    .poll(
      async () => {
        await new Promise(setImmediate);
        collect();
        return memory.deref() === undefined;
      },
      { timeout: 20_000 },
    )
    .toBe(true);
});
