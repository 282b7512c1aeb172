/**
 * The pulls of ForceAtlas2 (Jacomy, Venturini, Heymann and Bastian, 2014), added to `forces`. Its push is
 * in `repulsion.ts`. A node's mass is its degree plus one.
 */
import { portable } from '@/engine/core/portable';
import type { Points } from './points';

export interface AtlasSettings {
  scaling: number;
  gravity: number;
  strongGravity: boolean;
  linLog: boolean;
  dissuadeHubs: boolean;
  theta: number;
}

export interface Springs {
  sources: Int32Array;
  targets: Int32Array;
  strengths: Float64Array;
}

/** Dissuading hubs shares a node's pull among its edges, and the mean mass keeps the total the same. */
export function springStrengths(
  sources: Int32Array,
  masses: Float64Array,
  { weights, influence, dissuadeHubs }: { weights?: Float64Array; influence: number; dissuadeHubs: boolean },
): Float64Array {
  const meanMass = masses.reduce((total, mass) => total + mass, 0) / masses.length;
  return new Float64Array(sources.length).map((_, edge) => {
    const weight = weights ? portable.pow(weights[edge], influence) : 1;
    return dissuadeHubs ? (weight * meanMass) / masses[sources[edge]] : weight;
  });
}

export function addAttraction(springs: Springs, { x, y }: Points, linLog: boolean, forces: Points): void {
  const { sources, targets, strengths } = springs;
  for (let edge = 0; edge < sources.length; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    const dx = x[target] - x[source];
    const dy = y[target] - y[source];
    let pull = strengths[edge];
    if (linLog) {
      const distance = Math.sqrt(dx * dx + dy * dy);
      if (distance > 0) pull *= portable.log1p(distance) / distance;
    }
    forces.x[source] += pull * dx;
    forces.y[source] += pull * dy;
    forces.x[target] -= pull * dx;
    forces.y[target] -= pull * dy;
  }
}

export function addGravity({ x, y }: Points, masses: Float64Array, settings: AtlasSettings, forces: Points) {
  const { gravity, strongGravity } = settings;
  for (let node = 0; node < x.length; node++) {
    const distance = Math.sqrt(x[node] * x[node] + y[node] * y[node]);
    if (distance === 0) continue;
    const pull = (gravity * masses[node]) / (strongGravity ? 1 : distance);
    forces.x[node] -= pull * x[node];
    forces.y[node] -= pull * y[node];
  }
}
