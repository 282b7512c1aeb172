import { openSample } from '@/components/state/open';
import { toolkitSamples } from '@/engine/recipe/toolkit-samples';
import { Tile, Tiles } from './tile';

export default function ToolkitSamples() {
  return (
    <Tiles>
      {toolkitSamples.map((sample) => (
        <Tile key={sample.id} subject={sample} onClick={() => openSample(sample)} />
      ))}
    </Tiles>
  );
}
