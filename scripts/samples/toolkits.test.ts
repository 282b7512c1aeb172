import { expect, test } from 'vitest';
import { sampleFileName } from '@/engine/recipe/samples';
import { toolkitSamples } from '@/engine/recipe/toolkit-samples';
import { openEngine } from '@/test/engine';
import { openThreads } from '@/test/threads';
import { sampleFile } from './files';

const engines = [await openEngine(), await openEngine(await openThreads(3))];

test.each(toolkitSamples)('$id is the same on one thread and on three', async (sample) => {
  const request = {
    files: { [sampleFileName(sample)]: sampleFile(sample.id) },
    options: sample.options,
    steps: sample.steps.map(({ op, params }) =>
      [op, ...Object.entries(params).map(([name, value]) => `${name}=${value}`)].join(' '),
    ),
  };
  const [inline, threaded] = await Promise.all(engines.map((engine) => engine.run(request)));
  expect(threaded.nodes).toEqual(inline.nodes);
  expect(threaded.steps.map(({ summary }) => summary)).toEqual(inline.steps.map(({ summary }) => summary));
});
