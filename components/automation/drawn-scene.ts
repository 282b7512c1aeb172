import { usePicture } from '@/components/picture/picture-store';
import { engine } from '@/components/state/engine';
import { InputError } from '@/engine/core/errors';
import { type Picture, paintEdge, paintNode } from '@/engine/pictures/paint';
import type { DrawnScene } from '@/engine/recipe/automation';
import type { Scene } from '@/engine/scene/scene';

async function describe(scene: Scene): Promise<DrawnScene> {
  const picture: Picture = { scene, theme: 'light' };
  const { nodes, edges, edgeBudget, legend } = scene;
  const ids = await engine.ask('idsOf', Array.from(nodes.rows));
  return {
    layout: scene.layout?.kind ?? null,
    edgeBudget,
    legend,
    nodes: ids.map((id, node) => {
      const { x, y, size, color } = paintNode(picture, node);
      return [id, x, y, size, color, nodes.labels?.[node] ?? null];
    }),
    edges: Array.from({ length: scene.drawnEdgeCount }, (_, edge) => {
      const { size, color } = paintEdge(picture, edge);
      return [ids[edges.sources[edge]], ids[edges.targets[edge]], size, color];
    }),
  };
}

/** Forgets the last picture, and waits for the scene that the canvas gets next. */
export function nextScene(): Promise<DrawnScene> {
  usePicture.setState({}, true);
  return new Promise((resolve, reject) => {
    const stop = usePicture.subscribe(({ scene, error }) => {
      if (!scene && !error) return;
      stop();
      if (scene) resolve(describe(scene));
      else reject(new InputError(`The picture could not be made. ${error}`));
    });
  });
}
