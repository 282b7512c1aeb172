import { expect } from '@playwright/test';
import { catalogue, expectFinding, offeredIn } from './support/catalogue';
import { test } from './support/workbench';

/** Directed, acyclic and of two kinds, so that every operation applies. */
const links = ['ax', 'ay', 'bx', 'by', 'cy', 'cz', 'xd', 'yd', 'zd'];
const graph = JSON.stringify({
  directed: true,
  nodes: [...'abcdxyz'].map((id) => ({ id, kind: id < 'x' ? 'person' : 'club' })),
  links: links.map(([source, target], index) => ({ source, target, weight: index + 1 })),
});

/** A file is the one required parameter that a new step cannot guess. */
const FILES = { join: 'id,age\na,31\nb,45\n', path_queries: 'a d\nc x\n' };
const MORE_LINKS = 'source,target\na,x\nd,e\n';

async function chooseFiles(page, card, { id, parameters }) {
  for (const { label } of parameters.filter(({ required, control }) => required && control.kind === 'file')) {
    await expect(card).toContainText(`Choose a file for “${label}”`);
    await expect(card.getByRole('alert')).toHaveCount(0);
    const chooser = page.waitForEvent('filechooser');
    await card.getByLabel(label, { exact: true }).click();
    const buffer = Buffer.from(FILES[id] ?? MORE_LINKS);
    await (await chooser).setFiles({ name: 'more.csv', mimeType: 'text/csv', buffer });
  }
}

test('every operation runs from its form', async ({ app, page }) => {
  test.setTimeout(600_000);
  await page.goto('/');
  await app.open('clubs.json', graph);

  const offered = await offeredIn(app);
  const categoriesOf = (operations) => new Set(operations.map(({ category }) => category));
  const hidden = categoriesOf(catalogue.filter(({ id }) => !offered.includes(id)));
  // Those that suit other graphs run on their samples, in toolkits.spec.ts.
  expect([...hidden].sort()).toEqual(['generator', 'learning', 'toolkit']);

  for (const operation of catalogue.filter(({ id }) => offered.includes(id))) {
    await test.step(operation.id, async () => {
      const card = await app.addStep(operation.title);
      await chooseFiles(page, card, operation);
      await expectFinding(card);
      await app.settled();
      expect(await page.getByRole('main').or(app.notices).getByRole('alert').allTextContents()).toEqual([]);
      await app.act(operation.title, 'Remove');
    });
  }

  for (const { id, title } of catalogue.filter(({ category }) => category === 'generator')) {
    await test.step(id, async () => {
      await app.button('Weft').click();
      await app.generate(title);
      await expectFinding(app.step(title));
    });
  }
});
