import { z } from 'zod';

const nodeId = z.string().max(10_000);

export const MOST_LEVELS = 64;
/** Choosing more nodes than this at once leaves the picture where it is. */
export const MOST_SOUGHT = 50;

/** Which part of the graph the picture shows. It goes by nodes' ids, so it outlasts a change of groups. */
export const placeSchema = z.strictObject({
  /** The groups that are open, from the outside in, each by one of its members. */
  open: z.array(nodeId).max(MOST_LEVELS).optional(),
  /** Left out, it follows the size of what is open. */
  show: z.enum(['overview', 'nodes']).optional(),
  /** The nodes whose neighbourhood is shown instead. */
  around: z.array(nodeId).max(MOST_SOUGHT).optional(),
  /** The digest of a highlight that the user has moved on from, so that it does not draw the picture back. */
  leftLit: z.int32().optional(),
});

export type ViewPlace = z.output<typeof placeSchema>;

const keyOf = ({ open = [], show, around = [], leftLit }: ViewPlace = {}) =>
  JSON.stringify([open, show, around, leftLit]);

export const isSamePlace = (a?: ViewPlace, b?: ViewPlace): boolean => keyOf(a) === keyOf(b);

/** One step of the breadcrumb. */
export interface Crumb {
  name: string;
  place: ViewPlace;
}

/** What one disc of an overview stands for. */
export interface SceneGroup {
  /** Its leading member's id, by which it is opened. */
  id: string;
  name: string;
  count: number;
}

/** How a scene stands to the whole graph. */
export interface ScenePlace {
  kind: 'nodes' | 'overview' | 'neighbourhood' | 'lit';
  whole: { nodeCount: number; edgeCount: number };
  /** From the whole graph to here. */
  trail: Crumb[];
  /** How many of the graph's nodes the scene stands for. */
  memberCount: number;
  /** Whether both an overview and the nodes are on offer. */
  canSwitch: boolean;
  /** In an overview, one for each of the scene's nodes, whose `rows` are the leading members'. */
  groups?: SceneGroup[];
  /** In a neighbourhood: how many nodes it is around, how many neighbours they have, and how many are drawn. */
  reach?: { centres: number; neighbours: number; shown: number };
  /** Set when the highlight is small enough for a picture of its own. */
  lit?: { digest: number; isAllDrawn: boolean };
}

/** Whether the picture is anything but all the graph's nodes. */
export const isReduced = ({ kind, trail }: ScenePlace): boolean => kind !== 'nodes' || trail.length > 1;

export const hasPlaceBar = (place: ScenePlace): boolean => isReduced(place) || place.canSwitch;
