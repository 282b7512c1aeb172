import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { decodeLink, encodeLink } from './link';
import { newRecipe } from './recipe';

const sha256 = (content) => createHash('sha256').update(content).digest('hex');
const fragmentOf = (content) => `v1.${deflateSync(content).toString('base64url')}`;

function linkTo(content) {
  const recipe = newRecipe({
    title: 'Zoë & 東京 #1\n',
    sources: [{ name: 'a.csv', sha256: sha256(content) }],
    steps: [{ op: 'pagerank', params: { damping: 0.1 + 0.2 } }],
  });
  return encodeLink(recipe, async () => new Blob([content])).then((link) => ({ ...link, recipe }));
}

test('a small file travels with its recipe', async () => {
  const content = 'source,target\nZoë,東京\n';
  const { fragment, leftOut, recipe } = await linkTo(content);
  const opened = await decodeLink(`http://localhost/#${fragment}`);
  expect(leftOut).toEqual([]);
  expect(opened.recipe).toEqual(recipe);
  expect(await opened.files.get(sha256(content)).text()).toBe(content);
});

test('a large file is left out, and said to be', async () => {
  const random = new Random(1);
  const { fragment, leftOut, recipe } = await linkTo(new Uint8Array(200_000).map(() => random.bits()));
  expect(leftOut).toEqual(recipe.sources);
  expect(await decodeLink(fragment)).toEqual({ recipe, files: new Map() });
});

test('a link that was cut or altered never opens as something else', async () => {
  const { fragment } = await linkTo('source,target\na,b\n');
  const original = await decodeLink(fragment);
  for (let at = 3; at < fragment.length; at++) {
    const altered = fragment.slice(0, at) + (fragment[at] === 'A' ? 'B' : 'A') + fragment.slice(at + 1);
    for (const damaged of [fragment.slice(0, at), altered]) {
      const opened = await decodeLink(damaged).catch((error) => error);
      if (opened instanceof Error) expect(opened.message).toContain('damaged');
      else expect(opened.recipe).toEqual(original.recipe);
    }
  }
});

test.each([
  ['another page', 'http://localhost/#top', 'not a link to a Weft analysis'],
  ['a later link', 'v2.abc', 'newer version'],
  ['a later recipe', fragmentOf('{"recipe":{"version":2},"files":[]}\n'), 'newer version'],
  ['a wrong recipe', fragmentOf('{"recipe":{"version":1,"steps":7},"files":[]}\n'), 'damaged at steps'],
  ['an overlong one', `v1.${'A'.repeat(200_000)}`, 'longer than'],
  ['one that swells', fragmentOf(Buffer.alloc(60_000_000)), 'unpacks to more'],
])('%s is refused', async (_, link, message) => {
  await expect(decodeLink(link)).rejects.toThrow(message);
});

test('each file travels if it fits, whatever the others do', async () => {
  const random = new Random(2);
  const noise = (length) => new Uint8Array(length).map(() => random.bits());
  const contents = {
    large: noise(200_000),
    medium: noise(60_000),
    other: noise(50_000),
    tiny: 'a',
    web: 'b',
  };
  const [large, ...attachments] = Object.entries(contents).map(([name, content]) => ({
    name,
    sha256: sha256(content),
    url: name === 'web' ? 'https://example.org/web' : undefined,
  }));
  const recipe = newRecipe({ sources: [large], attachments });
  const { fragment, leftOut } = await encodeLink(recipe, async ({ name }) => new Blob([contents[name]]));
  expect(leftOut.map(({ name }) => name)).toEqual(['large', 'medium']);
  expect([...(await decodeLink(fragment)).files.keys()]).toEqual([contents.tiny, contents.other].map(sha256));
});

test.each(['file:///a.csv', 'javascript:void 0', 'data:,a', '//example.org/a'])(
  '%s is no address of a file',
  (url) => {
    expect(() => newRecipe({ sources: [{ name: 'a.csv', url }] })).toThrow('https://');
  },
);
