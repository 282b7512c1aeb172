import type Graph from 'graphology';
import { UndirectedGraph } from 'graphology';
import karateClub from 'graphology-generators/social/karate-club.js';
import { findSample } from '@/engine/recipe/samples';
import { plateMesh, smallWorld } from './constructed';
import { toGraphml } from './graphml';
import { flarePackages, lesMiserables, usFlights } from './published';

const GRAPHS: Record<string, () => Graph> = {
  'les-miserables': lesMiserables,
  'karate-club': () => karateClub(UndirectedGraph),
  'us-flights': usFlights,
  'flare-packages': flarePackages,
  'small-world': smallWorld,
  'plate-mesh': plateMesh,
};

/** A sample's file, as GraphML. */
export const sampleFile = (id: string): string => toGraphml(GRAPHS[id](), findSample(id).credit);
