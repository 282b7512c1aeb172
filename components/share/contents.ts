import { titleOfStep } from '@/components/steps/operations';
import { countOf, formatBytes } from '@/engine/core/words';
import type { Link } from '@/engine/recipe/link';
import type { Recipe, Source } from '@/engine/recipe/recipe';

const listed = (parts: (string | 0 | false | undefined)[]) => parts.filter(Boolean).join(', ');

function howItTravels({ sample, url, sha256, size }: Source, { carried }: Link): string {
  if (sample !== undefined) return 'A sample, by name.';
  if (url !== undefined) return `Its address and hash: ${url}`;
  const whole = size === undefined ? 'The whole file' : `The whole file, ${formatBytes(size)}`;
  return carried.some((source) => source.sha256 === sha256)
    ? `${whole}. Anyone with the link can read it.`
    : 'Only its name, size and hash.';
}

function idsIn({ view, steps }: Recipe): string {
  const { selection, pins = [], place: { open = [], around = [] } = {} } = view;
  const edits = steps.flatMap(({ op, params }) => (op === 'edit' && params.changes) || []).length;
  const shown = open.length + around.length;
  const ids = listed([
    selection.length && countOf(selection.length, 'selected node'),
    pins.length && countOf(pins.length, 'pinned node'),
    shown && `${countOf(shown, 'node')} by which the picture is opened`,
    edits && `the ids and values in ${countOf(edits, 'edit')}`,
  ]);
  return ids ? `${ids[0].toUpperCase()}${ids.slice(1)}.` : 'None in a selection, pin or edit.';
}

/** Everything that a link to this recipe holds, as rows of a name and a sentence. */
export function contentsOf(recipe: Recipe, link: Link): [name: string, sentence: string][] {
  const { title, sources, attachments, steps, view } = recipe;
  const stepTitles = listed([...new Set(steps.map(titleOfStep))]);
  const isolated = [view.style.nodes, view.style.edges].map((rules) => rules?.isolated?.entry);
  const looks = listed([
    'Layout',
    'style and the columns that it uses',
    ...isolated.map((entry) => entry && `the legend entry ${entry}`),
    view.chart && 'chart',
    view.camera && 'camera',
  ]);
  const files = [...sources, ...attachments].map((source): [string, string] => [
    source.name,
    howItTravels(source, link),
  ]);
  return [
    ...(title === undefined ? [] : [['Title', title] as [string, string]]),
    ...files,
    ['Steps', stepTitles ? `${stepTitles}, with any columns, ids and values in their settings.` : 'None.'],
    ['View', `${looks}.`],
    ['Node ids', idsIn(recipe)],
  ];
}
