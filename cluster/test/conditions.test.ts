import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { SparkHome } from '@/cli/spark/home';

const home = new SparkHome(fileURLToPath(new URL('..', import.meta.url)));

const TRANSLATE = `
import json, sys
from weft_cluster.errors import InputError
from weft_cluster.steps.dialect import to_spark_sql

def answer(condition):
    try:
        return to_spark_sql(condition)
    except InputError as error:
        return str(error)

print(json.dumps([answer(condition) for condition in json.load(sys.stdin)]))
`;

function expectAnswers(answers) {
  const input = JSON.stringify(Object.keys(answers));
  const output = execFileSync(home.python, ['-c', TRANSLATE], { input, env: home.environment });
  expect(JSON.parse(String(output))).toEqual(
    Object.values(answers).map((part) => expect.stringContaining(part)),
  );
}

test("users' text stays text in Spark's SQL", () => {
  expectAnswers({
    "g = 'ends in \\' OR g = 'it''s'": "(`g` = 'ends in \\\\' OR `g` = 'it\\'s')",
    '"a`b.c" > 1 -- */ a remark': '(`a``b.c` > 1)',
  });
});

test('a condition reads only nodes and edges, through listed functions', () => {
  expectAnswers({
    "reflect('java.lang.Math', 'random') > 0": 'cannot use "REFLECT(',
    "id IN (SELECT id FROM 'other.csv')": 'cannot use',
    'id IN (SELECT id FROM parquet.nodes)': 'cannot use "parquet.nodes"',
    'true; DROP VIEW nodes': 'must be one expression',
    'true) OR (false': 'cannot be translated',
    [`x${' / 2'.repeat(40)} > 1`]: 'nests too many divisions',
  });
});
