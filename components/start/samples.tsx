import { openSample } from '@/components/state/open';
import { samples, thumbnailPath } from '@/engine/recipe/samples';
import { Tile, Tiles } from './tile';

export function Samples() {
  return (
    <Tiles>
      {samples.map((sample) => (
        <Tile
          key={sample.id}
          title={sample.title}
          sentence={sample.sentence}
          credit={sample.credit}
          picture={<img src={thumbnailPath(sample.id)} alt="" className="size-32 shrink-0 border-r p-1.5" />}
          onClick={() => openSample(sample)}
        />
      ))}
    </Tiles>
  );
}
