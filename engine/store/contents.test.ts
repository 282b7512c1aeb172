import { expect, test } from 'vitest';
import { openReaders } from '@/test/formats';
import { isAmount } from './amounts';
import { readLabels } from './rows';

const { read } = await openReaders();

async function graphWith(nodeTable) {
  const [first, second] = nodeTable
    .split(' ')
    .slice(1)
    .map((line) => line.split(',')[0]);
  const files = {
    'edges.csv': `source,target\n${first},${second}\n`,
    'nodes.csv': nodeTable.replaceAll(' ', '\n'),
  };
  return (await read(files)).graph;
}

test.each([
  ['id,name,station_name 1,901,Ueno 2,902,京成 3,903,Kanda', 'station_name'],
  ['id,city_name,stopName n1,Rome,Termini n2,Rome,Trevi n3,Rome,Tiber', 'stopName'],
  ['id,label,name 1,0,Ann 2,1,Bo', 'name'],
  ['id,name,short_name 1,Annabel,Ann 2,Boris,Bo', 'name'],
  ['id,actor_name Jon,Kit Arya,Maisie', 'id'],
  ['id,name 1,901 2,902', 'name'],
])('the nodes of %s are named by %s', async (table, name) => {
  expect((await graphWith(table)).labelColumn().name).toBe(name);
});

test('a node without a name goes by its title, and then by its id', async () => {
  const graph = await graphWith('id,title,name n1,,Keanu n2,Speed, n3,,');
  expect(await readLabels(graph, [0, 1, 2])).toEqual(['Keanu', 'Speed', 'n3']);
});

test('only a column of few values and many gaps holds classes to be worked out', async () => {
  const graph = await graphWith('id,club,town,score a,Chess,Ely,0.5 b,,Rye, c,Choir,Ely,1.5');
  expect(graph.facts().columns.nodes.map(({ holds }) => holds)).toEqual([
    'some classes',
    undefined,
    undefined,
  ]);
});

test('places, codes and dates are no amounts', () => {
  const amounts = ['age', 'travel_time', 'paid', 'latency', 'code_lines'];
  const others = ['x', 'y_2', 'pickupLat', 'SUID', 'line_cd', 'movieId', 'time', 'birth year'];
  const isOne = (name) => isAmount({ name, title: name, type: 'number', origin: 'file' });
  expect([...amounts, ...others].filter(isOne)).toEqual(amounts);
});
