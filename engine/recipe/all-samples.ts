import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { type Sample, sampleFileName, samples } from './samples';
import { toolkitSamples } from './toolkit-samples';

export const allSamples: readonly Sample[] = [...samples, ...toolkitSamples];

export function findSample(id: string): Sample {
  const sample = allSamples.find((candidate) => candidate.id === id);
  if (sample) return sample;
  throw new InputError(`This version of Weft has no sample called ${quoted(id)}.`);
}

/** Where a sample's file is, from the root of the built app. */
export const samplePath = (id: string): string => `samples/${sampleFileName(findSample(id))}`;
