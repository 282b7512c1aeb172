import { describe, expect, test } from 'vitest';
import { commandIn, KITE } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

const scratch = scratchFolder();
const recipe = JSON.stringify({ version: 1, sources: [{ name: '../kite.csv' }] });
const files = { 'kite.csv': KITE, 'parts.parquet/part-0.parquet': '', 'inner/up.recipe.json': recipe };
const { weft } = commandIn(scratch, files, { WEFT_SPARK_HOME: scratch });
const LOCAL = '--engine spark --master local';

describe('before Spark starts, the command refuses', () => {
  test.concurrent.each([
    [`kite.csv ${LOCAL} --step degree --step louvain`, 1, 'louvain does not run on Spark'],
    [`kite.csv ${LOCAL} --out nodes.gexf`, 2, 'End the name in .parquet'],
    [`parts.parquet ${LOCAL} --out parts.parquet`, 1, 'it is a source'],
    [`inner/up.recipe.json ${LOCAL}`, 1, 'only files in its own folder'],
    ['kite.csv --master local', 2, '--master needs --engine spark'],
    ['kite.csv --engine spark --master yarn', 2, 'needs --work-dir'],
    [`kite.csv ${LOCAL}`, 1, "Run 'weft spark setup'"],
  ])('%s', async (line, status, cause) => {
    expect(await weft('run', ...line.split(' '))).toMatchObject({
      status,
      stderr: expect.stringContaining(cause),
    });
  });
});
