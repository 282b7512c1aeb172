import { expect, test } from 'vitest';
import { DEFAULT_PICTURE } from '@/engine/pictures/options';
import { KITE } from '@/test/command';
import { openSubjects } from '@/test/documents';
import { elementsOf } from '@/test/svg';
import { writeDocument } from './document';

const subjectOf = await openSubjects();

const write = (subject, format) => writeDocument(subject, { format, options: DEFAULT_PICTURE });
const wordsOf = (html) =>
  html
    .replace(/<(svg|style).*?<\/\1>/gs, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

test('a report tells the source, each step, the top rows and the methods', async () => {
  const subject = await subjectOf({
    files: { 'kite.csv': `${KITE}lonely\n` },
    options: { directed: false },
    steps: ['louvain resolution=1.2345', 'pagerank weight=nothing', 'betweenness'],
  });
  const words = wordsOf(await write(subject, 'html'));
  expect(words).toContain('An analysis of an undirected graph of 4 nodes and 4 edges.');
  expect(words).toMatch(/Source kite\.csv .*Read as 4 nodes and 4 edges.* Warning\. /);
  expect(words).toMatch(/1\. Louvain.* Resolution 1\.2345 /);
  expect(words).toMatch(/2\. PageRank.* This step failed\. .*nothing/);
  // Only c lies between others: a and d, and b and d.
  expect(words).toMatch(/The highest nodes by Betweenness Node Betweenness Community c 2 /);
  const methods = words.slice(words.indexOf(' Methods '));
  expect(methods).toMatch(/Louvain[^[]* \[1\] \(resolution: 1\.2345; seed: \d+\) and Betweenness \[2\]/);
  expect(methods).toMatch(/References Blondel.* Brandes \(2001\)/);
  expect(methods).not.toContain('PageRank');
});

const ATTACKS = [
  '<script>x()</script>',
  '"><img src=x onerror=x>',
  ']]><!--&lt;\uffff',
  "</title></svg><a href='x'>",
];

test.each(ATTACKS)('%j stays text in ids, labels, columns, titles and file names', async (attack) => {
  const cell = (ending) => `"${(attack + ending).replaceAll('"', '""')}"`;
  const hostile = await subjectOf({
    title: attack,
    files: {
      [`${attack}.csv`]: `source,target,${cell('w')}\n${cell(1)},${cell(2)},${cell('e')}\n`,
      'nodes.csv': `id,label,${cell('c')}\n${cell(1)},${cell('a')},${cell('g')}\n${cell(2)},,${cell('h')}\n`,
    },
    steps: ['degree', 'wcc'],
    view: { style: { color: `${attack}c`, edgeColor: `${attack}w` } },
  });
  const svg = elementsOf(await write(hostile, 'svg'));
  const shown = attack.replace('\uffff', '\\uffff');
  expect(svg.texts('labels').sort()).toEqual([`${shown}2`, `${shown}a`]);
  expect(svg.texts('legend')).toEqual(expect.arrayContaining([`${shown}c`, `${shown}g`, `${shown}e`]));
  expect(
    svg.elements.filter(({ name }) => !/^(svg|title|g|rect|clipPath|path|circle|text)$/.test(name)),
  ).toEqual([]);

  // With its few HTML-only tags closed the page is XML, so a strict parser sees what a browser would.
  const html = await write(hostile, 'html');
  const page = elementsOf(html.replace('<!doctype html>', '').replace(/(<meta [^>]*)>/g, '$1/>'));
  expect(page.elements.filter(({ name }) => /^(script|img|a|link)$/.test(name))).toEqual([]);
  expect(page.elements.flatMap(({ attributes }) => Object.keys(attributes)).join(' ')).not.toMatch(
    /\b(on\w+|src|href)\b/,
  );
  const textsOf = (tag) => page.elements.filter(({ name }) => name === tag).map(({ text }) => text);
  expect(textsOf('h1')).toEqual([shown]);
  expect(textsOf('h3')).toContain(`${shown}.csv`);
  expect(textsOf('th')).toContain(`${shown}c`);
  expect(textsOf('td')).toContain(`${shown}a`);
});
