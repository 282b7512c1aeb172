import { type Markup, markup } from '@/engine/pictures/markup';
import type { Recipe } from '@/engine/recipe/recipe';
import type { Analysis } from '@/engine/recipe/runner';
import { titleOf } from '@/engine/recipe/title';
import type { Legend, Scene } from '@/engine/scene/scene';
import { graphInWords, methodsSection } from './methods';
import { sourceSection } from './source';
import { stepSection } from './steps';
import { STYLE } from './style';
import { topRowsSection } from './top-rows';

export interface Subject {
  recipe: Recipe;
  analysis: Analysis;
  scene: Scene;
}

function captionOf({ color, size, edgeColor, edgeSize, lit }: Legend): string {
  const shows = (channel: string, title?: string) => (title ? `${channel}: ${title}. ` : '');
  return (
    shows('Node colour', color?.title) +
    shows('Node size', size) +
    shows('Edge colour', edgeColor?.title) +
    shows('Edge width', edgeSize) +
    shows('Highlighted', lit?.title)
  );
}

/** One HTML file. Its policy forbids scripts and requests, as a second guard behind the escaping. */
export async function reportPage({ recipe, analysis, scene }: Subject, picture: Markup): Promise<Markup> {
  const { graph, load, steps } = analysis;
  const title = titleOf(recipe);
  const finished = recipe.steps.filter((_, index) => steps[index].status === 'done');
  const answers = steps.filter((step) => step.status === 'done');
  const findings = recipe.steps.map((step, index) => stepSection(step, steps[index], index));
  return markup`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<h1>${title}</h1>
<p class="aside">An analysis of ${graphInWords(graph.facts())}.</p>
<figure>${picture}<figcaption>${captionOf(scene.legend)}</figcaption></figure>
${sourceSection(recipe, load)}
${findings.length > 0 && markup`<h2>Findings</h2>\n${findings}`}
${await topRowsSection(graph, scene, answers)}
${methodsSection(finished, graph.facts())}
</main>
</body>
</html>
`;
}
