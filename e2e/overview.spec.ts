import { expect } from '@playwright/test';
import { test } from './support/workbench';

/** A capital and forty towns, too many people to draw. All know their mayor, and mayors know the capital's. */
const TOWNS = [2500, ...Array.from({ length: 40 }, (_, town) => 1400 - 10 * town)];

function plantedTowns() {
  const lines = ['source,target'];
  for (const [town, size] of TOWNS.entries()) {
    for (let person = 1; person < size; person++) lines.push(`Mayor ${town},Person ${town}-${person}`);
    if (town > 0) lines.push(`Mayor ${town},Mayor 0`);
  }
  return lines.join('\n');
}

test('a huge graph opens as an overview, and every node can be reached', async ({ app, page }) => {
  const trail = page.getByRole('navigation', { name: 'Place in the graph' });
  const crumbs = trail.getByRole('listitem');
  const groups = page.getByRole('region', { name: 'Groups in the picture' });
  async function search(name) {
    await page.keyboard.press('Control+k');
    await page.keyboard.type(name);
    await app.dialog.getByRole('option', { name, exact: true }).click();
  }

  await test.step('the overview has the planted communities', async () => {
    await page.goto('/');
    await app.open('towns.csv', plantedTowns());
    await expect(app.status).toContainText('all 50,700 nodes as 41 groups, with 40 links between groups');
    await groups.getByRole('button', { name: 'List all 41' }).click();
    await expect(groups.getByRole('listitem')).toHaveText(
      TOWNS.map((size, town) => `Mayor ${town}${size.toLocaleString('en-US')}`),
    );
  });

  await test.step('a click on a disc opens it', async () => {
    await app.settled();
    await app.picture.click({ position: (await app.patchPerLegendColor())[2].middle });
    await expect(crumbs).toHaveText(['Whole graph', 'Mayor 2']);
    await expect(app.status).toContainText('Mayor 2: 1,390 of 50,700 nodes and 1,389 edges among them');
  });

  await test.step('the camera finds a node that is drawn but off screen', async () => {
    await app.settled();
    for (let times = 0; times < 7; times++) await app.button('Zoom in').click();
    await search('Person 2-1000');
    await app.button('Clear the selection').click();
    await expect(async () => {
      await app.picture.click();
      await expect(app.details.getByRole('heading', { name: 'Person 2-1000' })).toBeVisible({
        timeout: 2000,
      });
    }).toPass();
    await expect(crumbs).toHaveText(['Whole graph', 'Mayor 2']);
  });

  await test.step('a node from elsewhere brings in its neighbourhood', async () => {
    await search('Person 7-1000');
    await expect(crumbs).toHaveText(['Whole graph', 'Mayor 2', 'Neighbours of Person 7-1000']);
    await expect(app.status).toContainText('1 chosen node with 1 neighbour and 98 beyond');
  });

  await test.step('the breadcrumb and Undo go back', async () => {
    await trail.getByRole('button', { name: 'Mayor 2' }).click();
    await expect(app.status).toContainText('Mayor 2: 1,390 of');
    await trail.getByRole('button', { name: 'Whole graph' }).click();
    await expect(app.status).toContainText('as 41 groups');
    await page.keyboard.press('Control+z');
    await expect(crumbs).toHaveText(['Whole graph', 'Mayor 2']);
  });

  await test.step('the keyboard opens a community, which can be an overview too', async () => {
    await trail.getByRole('button', { name: 'Whole graph' }).press('Enter');
    await groups.getByRole('button', { name: 'Open Mayor 0, 2,500 nodes' }).press('Enter');
    await expect(trail).toBeFocused();
    await expect(app.status).toContainText('Mayor 0: 2,500 of 50,700 nodes and');
    await page.getByRole('radio', { name: 'Overview' }).click();
    await expect(app.status).toContainText('Mayor 0: 2,500 of 50,700 nodes as 2 groups');
  });

  await test.step('a path is shown wherever it lies', async () => {
    await app.addStep('Shortest path', { From: 'Mayor 3', To: 'Person 0-1000' });
    await expect(app.status).toContainText('Showing 3 lit nodes');
    await trail.getByRole('button', { name: 'Whole graph' }).click();
    await expect(app.status).toContainText('as 41 groups');
    await app.button('Show what is lit').click();
    await expect(app.status).toContainText('Showing 3 lit nodes');
  });
});
