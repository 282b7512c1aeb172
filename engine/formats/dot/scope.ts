import type { Side } from '@/engine/store/columns';

export interface DotValue {
  text: string;
  isHtml?: boolean;
}

export type Settings = ReadonlyMap<string, DotValue>;

export const NO_SETTINGS: Settings = new Map();

/** The later settings laid over the earlier. Neither changes, so many nodes can share one. */
export function overlay(earlier: Settings, later: Settings): Settings {
  if (later.size === 0) return earlier;
  return earlier.size === 0 ? later : new Map([...earlier, ...later]);
}

/** The graph or one of its subgraphs. */
export class Scope {
  /** The nodes named in a subgraph or below it. The graph itself keeps no list. */
  readonly members = new Set<string>();
  /** What new nodes and edges start from. */
  readonly defaults: Record<Side, Settings> = { nodes: NO_SETTINGS, edges: NO_SETTINGS };
  readonly depth: number;
  /** The innermost cluster that this is, or is in. */
  cluster?: Scope;
  label?: DotValue;
  private readonly ownDefaults = { ...this.defaults };
  private readonly children = new Map<string, Scope>();

  constructor(
    readonly name = '',
    readonly parent?: Scope,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.cluster = parent && /^cluster/i.test(name) ? this : parent?.cluster;
  }

  setDefaults(side: Side, settings: Settings): void {
    this.defaults[side] = overlay(this.defaults[side], settings);
    this.ownDefaults[side] = overlay(this.ownDefaults[side], settings);
  }

  /** A name that was used before opens the same subgraph again. */
  open(name = ''): Scope {
    const child = this.children.get(name) ?? new Scope(name, this);
    if (name) this.children.set(name, child);
    for (const side of ['nodes', 'edges'] as const) {
      child.defaults[side] = overlay(this.defaults[side], child.ownDefaults[side]);
    }
    return child;
  }

  add(id: string): void {
    for (let scope: Scope = this; scope.parent && !scope.members.has(id); scope = scope.parent) {
      scope.members.add(id);
    }
  }
}
