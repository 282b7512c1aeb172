import { countOf } from '@/engine/core/words';
import { type OptionName, READ_OPTIONS } from '@/engine/formats/options';
import { type Markup, markup } from '@/engine/pictures/markup';
import { allSamples } from '@/engine/recipe/all-samples';
import type { LoadOutcome } from '@/engine/recipe/outcome';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { wordsForValue } from '@/engine/store/wording';
import { facts, warningsOf } from './table';

function fileFacts({ name, sample, url, options }: Source): Markup {
  const chosen = Object.entries(options).flatMap(([option, value]) => {
    const { title, choices } = READ_OPTIONS[option as OptionName];
    const words = choices?.find((choice) => choice.value === value)?.label;
    return value === undefined ? [] : [[title, words ?? wordsForValue(value)]];
  });
  const known = [
    ['Credit', allSamples.find(({ id }) => id === sample)?.credit],
    ['From', url],
    ...chosen,
  ].filter((pair): pair is [string, string] => pair[1] !== undefined);
  return markup`<h3>${name}</h3>\n${facts(known)}`;
}

/** The files, and how they were read. A generated graph has none. */
export function sourceSection({ sources, attachments }: Recipe, load: LoadOutcome): Markup | undefined {
  if (sources.length === 0) return undefined;
  return markup`<h2>Source</h2>
${[...sources, ...attachments].map(fileFacts)}
<p>Read as ${countOf(load.nodeCount, 'node')} and ${countOf(load.edgeCount, 'edge')}. ${load.notes.join(' ')}</p>
${warningsOf(load.warnings)}`;
}
