import type Graph from 'graphology';
import { UndirectedGraph } from 'graphology';
import karateClub from 'graphology-generators/social/karate-club.js';
import { findSample } from '@/engine/recipe/all-samples';
import { plateMesh, smallWorld } from './constructed';
import { toGraphml } from './graphml';
import { articleWords, clubMembers, filmRatings } from './learning';
import { flarePackages, lesMiserables, usFlights } from './published';
import { robotLaps } from './robot-laps';
import { shopProducts } from './shop-products';
import { villageGrid } from './village-grid';

/** A graph, or the content of a file in a format of its own. */
const CONTENTS: Record<string, () => Graph | string | Uint8Array> = {
  'les-miserables': lesMiserables,
  'karate-club': () => karateClub(UndirectedGraph),
  'us-flights': usFlights,
  'flare-packages': flarePackages,
  'small-world': smallWorld,
  'plate-mesh': plateMesh,
  'robot-laps': robotLaps,
  'shop-products': shopProducts,
  'film-ratings': filmRatings,
  'article-topics': articleWords,
  'club-members': clubMembers,
  'village-grid': villageGrid,
};

export function sampleFile(id: string): string | Uint8Array {
  const content = CONTENTS[id]();
  const isFile = typeof content === 'string' || content instanceof Uint8Array;
  return isFile ? content : toGraphml(content, findSample(id).credit);
}
