import { expect, test } from 'vitest';
import { RECIPE_VERSION } from '@/engine/recipe/recipe';
import { sampleParts, samples } from '@/engine/recipe/samples';

// `npm run baselines` rewrites these, and then records what they give.
test.each(samples)('the regression case of $id is the sample as it opens', async (sample) => {
  const recipe = JSON.stringify({ version: RECIPE_VERSION, ...sampleParts(sample) }, null, 2);
  await expect(`${recipe}\n`).toMatchFileSnapshot(`../../test/fixtures/samples/${sample.id}.json`);
});
