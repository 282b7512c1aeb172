import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { allSamples } from '../engine/recipe/all-samples';
import { commandIn, KITE, steps } from '../test/command';

test('the samples match their baselines', async () => {
  const { weft } = commandIn(test.info().outputDir);
  const { status, stdout } = await weft('check', resolve('test/fixtures/samples'));
  const advice = `${stdout}\nIf this change is meant, run 'npm run baselines'.`;
  expect(stdout, advice).toContain(`${allSamples.length} cases: ${allSamples.length} passed.`);
  expect(status).toBe(0);
});

const HOSTILE = '<img src=x onerror=alert(1)>]]>&';
const people = (color) => `id,color\na,#d1495b\nb,#00798c\nc,#edae49\n${HOSTILE},${color}\n`;
const recipe = (names, op, params = {}) =>
  JSON.stringify({
    version: 1,
    sources: names.map((name) => ({ name })),
    steps: [
      { op: 'degree', enabled: false },
      { op, params },
    ],
    view: { layout: { kind: 'circular' } },
  });

test('weft check records, and then catches one value and one colour', async ({ page }) => {
  const { weft, path } = commandIn(test.info().outputDir, {
    'cases/kite.csv': KITE,
    'cases/people.csv': people('#30638e'),
    'cases/ties.csv': `source,target\na,b\nb,c\nc,${HOSTILE}\n`,
    'cases/color.json': recipe(['people.csv', 'ties.csv'], 'local_clustering'),
    'cases/value.json': recipe(['kite.csv'], 'pagerank', { weight: 'weight' }),
  });
  const read = (name) => readFileSync(path(name), 'utf8');

  await test.step('--update records recipes, links and bundles', async () => {
    const link = (await weft('link', 'cases/kite.csv', ...steps('degree'))).stdout;
    writeFileSync(path('cases/sent.links'), `# A comment\nkite ${link}`);
    await weft('run', 'cases/kite.csv', ...steps('edge_betweenness'), '--out', 'cases/kept.weft');
    expect(await weft('check', 'cases', '--update')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('4 cases: 4 recorded.'),
    });
    expect(read('cases/sent.links.kite.baseline.json')).toContain('\t["c",3');
  });

  const recorded = read('cases/value.baseline.json');
  writeFileSync(path('cases/kite.csv'), KITE.replace('c,d,4', 'c,d,4.01'));
  writeFileSync(path('cases/people.csv'), people('#30638f'));
  writeFileSync(path('cases/a-typo.json'), recipe(['kite.csv'], 'pagerank', { weight: 'wieght' }));
  for (const kind of ['json', 'png']) {
    cpSync(path(`cases/value.baseline.${kind}`), path(`cases/a-typo.baseline.${kind}`));
  }
  cpSync('test/fixtures/v1/check/kite.baseline.png', path('cases/other.weft.baseline.png'));
  for (const name of ['', '.baseline.json'])
    cpSync(path(`cases/kept.weft${name}`), path(`cases/other.weft${name}`));
  cpSync('test/fixtures/v1/check', path('frozen'), { recursive: true });
  const { status, stdout } = await weft('check', 'cases', 'frozen');

  await test.step('each change is named, and the baseline stays', () => {
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /Step 2 \(pagerank\): column "pagerank" differs in .*\n +"d": expected 0\.\d+, found 0\.\d+/,
    );
    expect(stdout).toContain(
      `Picture: column "color" differs in 1 of 4 nodes\n    "${HOSTILE}": expected "#30638e", found "#30638f"`,
    );
    expect(stdout).toMatch(/^differs +cases.other.weft\n +Canvas: .* of the drawn pixels differ/m);
    expect(read('cases/value.baseline.json')).toBe(recorded);
  });

  await test.step('a broken case does not stop a link or a bundle from passing', () => {
    expect(stdout).toMatch(/^broken +cases.a-typo.json\n.*Did you mean "weight"\?/);
    expect(stdout).toMatch(/^passed +cases.sent.links: kite$/m);
    expect(stdout).toMatch(/^passed +cases.kept.weft$/m);
    expect(read('weft-check/junit.xml')).toMatch(/tests="7" failures="[34]" errors="1"/);
  });

  await test.step('the frozen version 1 baseline holds, though a later Weft may paint it otherwise', () => {
    expect(stdout).toMatch(/^(passed +frozen.kite.json|differs +frozen.kite.json\n +Canvas: .*)\n\n/m);
  });

  await test.step('the report shows three pictures, and text as text', async () => {
    await page.setContent(read('weft-check/report.html'));
    const section = page.locator('section', { has: page.getByRole('heading', { name: 'color.json' }) });
    await expect(section.getByRole('cell', { name: HOSTILE }).first()).toBeVisible();
    const widths = await section.getByRole('img').evaluateAll((all) => all.map((img) => img.naturalWidth));
    expect(widths).toEqual([800, 800, 800]);
  });
});
