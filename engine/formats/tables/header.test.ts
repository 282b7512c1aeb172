import { expect, test } from 'vitest';
import { openReaders } from '@/test/formats';

const { read } = await openReaders();

test.each([
  ['twin headings', 'drug_a,drug_b\na,b\nb,c\n'],
  ['a shared noun', 'Home Team,Away Team\na,b\nb,c\n'],
  ['qualified ends', 'start_time,end_time,start_station,end_station\n1,2,a,b\n3,4,b,c\n'],
  ['times called start and end', 'caller,callee,start,end\na,b,1:00,2:00\nb,c,3:00,4:00\n'],
  ["R's write.table", '"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n'],
  ["pandas' numbered columns", ',0,1\n0,a,b\n1,b,c\n'],
  ["a Cypher query's result", 'n.name,type(r),m.name\na,KNOWS,b\nb,KNOWS,c\n'],
  ['arrows', 'a -> b\nb -> c\n'],
])('reads %s', async (_, text) => {
  expect((await read({ a: text })).links).toEqual(['a>b', 'b>c']);
});

test.each([
  ['Team A,Team B\nTeam C,Team D\n', ['Team A>Team B', 'Team C>Team D']],
  ['a,b\nsource,target\n', ['a>b', 'source>target']],
  ['source,target\n1,a,0.5\n2,b,0.7\n', ['1>a', '2>b']],
  ['"from" "to"\n"1" 5 6\n"2" 6 7\n', ['5>6', '6>7']],
  [',x,y,z\nAl,1,0,1\nBo,0,1,0\n', ['Al>x', 'Al>z', 'Bo>y']],
  ['0 1 0 0\n0 0 0 1\n0 0 0 0\n1 0 0 0\n', ['1>2', '2>4', '4>1']],
])('finds the edges of %j', async (text, links) => {
  expect((await read({ a: text })).links).toEqual(links);
});

test.each([
  ['Al,knows,Bo\nBo,knows,Cy\n', 'column 3 looks more like the targets'],
  ['source,weight\na,1\n', 'lack a target column'],
  ['from,to\n1,2.0\n2,3.0\n', 'both 2 and 2.0'],
  ['(1, 2)\n(2, 3)\n', 'brackets'],
])('warns of %j', async (text, warning) => {
  expect((await read({ a: text })).warnings.join()).toContain(warning);
});

test("a node table's key is the column that the edges name", async () => {
  const { nodes } = await read({ e: 'from,to\nAl,Bo\n', n: 'age,name\n3,Al\n4,Bo\n' });
  expect(nodes).toEqual([
    { id: 'Al', age: 3 },
    { id: 'Bo', age: 4 },
  ]);
});
