// WEFT_SEQUENCES=20 tries that many seeds.
import { expect } from '@playwright/test';
import { Random } from '../engine/core/random';
import { clubFiles } from './support/club';
import { test } from './support/workbench';

const ENDLESS = 'PageRank';
const TITLES = ['Degree', 'Louvain communities', 'Local clustering', 'Betweenness', 'Leiden communities'];
const MOVES = ['add', 'add', 'switch', 'remove', 'raise', 'undo', 'undo', 'redo', 'cancel', 'reload'];

/** Makes moves in the page, and keeps its own account of the steps that they should leave. */
class Player {
  steps = [];
  past = [];
  future = [];

  constructor(app, random) {
    this.app = app;
    this.pick = (items) => items[random.below(items.length)];
  }

  become(steps) {
    this.past.push(this.steps);
    this.steps = steps;
    this.future = [];
  }

  has = (title) => this.steps.some((step) => step.title === title);

  change(title, change) {
    this.become(this.steps.map((step) => (step.title === title ? { ...step, ...change } : step)));
  }

  async add(title = this.pick(TITLES.filter((other) => !this.has(other)))) {
    await this.app.addStep(title);
    this.become([...this.steps, { title, isOn: true }]);
  }

  async switch() {
    if (this.steps.length === 0) return;
    const { title, isOn } = this.pick(this.steps);
    await this.app.act(title, isOn ? 'Switch off' : 'Switch on');
    this.change(title, { isOn: !isOn });
  }

  async remove() {
    if (this.steps.length === 0) return;
    const removed = this.pick(this.steps);
    await this.app.act(removed.title, 'Remove');
    this.become(this.steps.filter((step) => step !== removed));
  }

  async raise() {
    if (this.steps.length < 2) return;
    const [above, last] = this.steps.slice(-2);
    await this.app.act(last.title, 'Move up');
    this.become([...this.steps.slice(0, -2), last, above]);
  }

  async travel(button, from, to) {
    if (from.length === 0) return;
    await this.app.button(button).click();
    to.push(this.steps);
    this.steps = from.pop();
  }

  undo = () => this.travel('Undo', this.past, this.future);

  redo = () => this.travel('Redo', this.future, this.past);

  /** Starts the step that `cancelEndless` stops. */
  async cancel() {
    await this.add(ENDLESS);
    await this.app.fill(this.app.step(ENDLESS), { Rounds: 2_000_000_000 });
    this.change(ENDLESS, { isEndless: true });
  }

  async cancelEndless() {
    if (!this.steps.some(({ isOn, isEndless }) => isOn && isEndless)) return;
    await this.app.step(ENDLESS).getByRole('button', { name: 'Cancel' }).click();
    this.change(ENDLESS, { isOn: false });
  }

  async reload() {
    await this.app.page.reload();
    await expect(this.app.status).toBeVisible();
    this.past = [];
    this.future = [];
  }
}

for (let seed = 0; seed < Number(process.env.WEFT_SEQUENCES ?? 1); seed++) {
  test(`sequence ${seed} of moves ends as a fresh run does`, async ({ app, page, openFresh }) => {
    const random = new Random(seed);
    const player = new Player(app, random);
    await page.goto('/');
    await app.open('club.csv', clubFiles['club.csv']);
    const moves = ['add', 'add', ...Array.from(random.permutation(MOVES.length), (at) => MOVES[at]), 'add'];
    for (const move of moves) {
      await test.step(move, async () => {
        await player[move]();
        await player.cancelEndless();
      });
    }

    const fresh = await openFresh(new URL('/', page.url()).href);
    await fresh.open('club.csv', clubFiles['club.csv']);
    for (const { title, isOn } of player.steps) {
      if (isOn) await fresh.addStep(title);
      else await expect(app.step(title)).toContainText('Switched off');
    }
    expect(await app.export('Nodes as CSV')).toBe(await fresh.export('Nodes as CSV'));
  });
}
