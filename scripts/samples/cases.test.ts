import { expect, test } from 'vitest';
import { allSamples } from '@/engine/recipe/all-samples';
import { RECIPE_VERSION } from '@/engine/recipe/recipe';
import { sampleParts } from '@/engine/recipe/samples';

// `npm run baselines` rewrites these, and then records what they give.
test.each(allSamples)('the regression case of $id is the sample as it opens', async (sample) => {
  const recipe = JSON.stringify({ version: RECIPE_VERSION, ...sampleParts(sample) }, null, 2);
  await expect(`${recipe}\n`).toMatchFileSnapshot(`../../test/fixtures/samples/${sample.id}.json`);
});
