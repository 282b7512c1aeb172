import { formatNumber } from '@/engine/core/words';
import { attributesOf } from '@/engine/formats/parsing/attributes';
import type { Legend } from '@/engine/formats/parsing/legend';
import type { Records } from '@/engine/formats/records';
import type { SourceFile } from '@/engine/formats/source-file';
import type { Side } from '@/engine/store/columns';
import { edgeValues, labelText, nodeValues } from './columns';
import { type DotValue, overlay, type Scope, type Settings } from './scope';
import { SHAPED_STYLE, STYLE } from './style';

/** Of the edges that `{a b} -> {c d}` stands for, since a small file can ask for billions. */
const MOST_IMPLIED_EDGES = 10_000_000;
const RECORDS_PER_DRAIN = 1024;

export interface End {
  id: string;
  port?: string;
}

/** An edge from every tail to every head. */
interface Bundle {
  tails: End[];
  heads: End[];
  defaults: Settings;
  settings: Settings;
}

const endsOf = (part: End[] | Scope): End[] =>
  Array.isArray(part) ? part : Array.from(part.members, (id) => ({ id }));

function withPorts(settings: Settings, tail: End, head: End): Settings {
  if (!tail.port && !head.port) return settings;
  const ports = new Map<string, DotValue>();
  if (tail.port) ports.set('tailport', { text: tail.port });
  if (head.port) ports.set('headport', { text: head.port });
  return overlay(ports, settings);
}

/** Edges pass through to the records. Nodes wait for the end, since any later statement may change them. */
export class DotGraph {
  /** Whether Weft wrote the file. */
  isOurs = false;
  private readonly attributes;
  private readonly nodes = new Map<string, { settings: Settings; cluster?: Scope }>();
  private bundles: Bundle[] = [];
  /** A strict graph's edges, which wait too: a repeated edge adds its attributes to the first. */
  private distinctEdges?: Map<string, { source: string; target: string; settings: Settings }>;
  private impliedEdges = 0;
  private count = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly records: Records,
  ) {
    this.attributes = attributesOf(records);
  }

  begin(directed: boolean, isStrict: boolean): void {
    this.records.directed = directed;
    if (isStrict) this.distinctEdges = new Map();
  }

  adopt(legend: Legend): void {
    this.isOurs = true;
    this.attributes.nodes.adopt(legend);
    this.attributes.edges.adopt(legend);
  }

  withoutOwnStyle(side: Side, defaults: Settings): Settings {
    if (!this.isOurs) return defaults;
    return new Map(
      [...defaults].filter(([key, { text }]) => (STYLE[side].get(key) ?? SHAPED_STYLE.get(key)) !== text),
    );
  }

  /** A node takes the defaults of where it is first named, and the innermost cluster that names it. */
  mention(id: string, scope: Scope): void {
    const node = this.nodes.get(id);
    if (!node) this.nodes.set(id, { settings: scope.defaults.nodes, cluster: scope.cluster });
    else if ((scope.cluster?.depth ?? 0) > (node.cluster?.depth ?? 0)) node.cluster = scope.cluster;
    scope.add(id);
  }

  /** For `cluster=true`, which may follow some of the subgraph's nodes. */
  makeCluster(scope: Scope): void {
    if (scope.cluster === scope) return;
    scope.cluster = scope;
    for (const id of scope.members) this.mention(id, scope);
  }

  setOnNode(id: string, settings: Settings): void {
    const node = this.nodes.get(id);
    if (node) node.settings = overlay(node.settings, settings);
  }

  addEdges(chain: (End[] | Scope)[], scope: Scope, settings: Settings, line: number): void {
    for (let link = 1; link < chain.length; link++) {
      const [tails, heads] = [endsOf(chain[link - 1]), endsOf(chain[link])];
      if (tails.length > 1 && heads.length > 1) this.impliedEdges += tails.length * heads.length;
      if (this.impliedEdges > MOST_IMPLIED_EDGES) {
        throw this.file.fault(
          line,
          `its subgraphs stand for more than ${formatNumber(MOST_IMPLIED_EDGES)} edges`,
        );
      }
      this.bundles.push({ tails, heads, defaults: scope.defaults.edges, settings });
    }
  }

  async drain(): Promise<void> {
    const { bundles } = this;
    this.bundles = [];
    for (const { tails, heads, defaults, settings } of bundles) {
      for (const tail of tails) {
        for (const head of heads) {
          this.addEdge(tail.id, head.id, defaults, withPorts(settings, tail, head));
          if (this.isDue()) await this.records.drain();
        }
      }
    }
  }

  async finish(): Promise<void> {
    const { records, attributes } = this;
    await this.drain();
    for (const [id, { settings, cluster }] of this.nodes) {
      const values = settings.size > 0 ? nodeValues(id, settings, attributes.nodes, this.isOurs) : [];
      if (cluster?.name) values.push(attributes.nodes.derived('cluster', cluster.name));
      if (cluster?.label)
        values.push(attributes.nodes.derived('cluster_label', labelText(cluster.label, '')));
      records.node(id, values);
      if (this.isDue()) await records.drain();
    }
    for (const { source, target, settings } of this.distinctEdges?.values() ?? []) {
      records.edge(source, target, edgeValues(settings, attributes.edges));
      if (this.isDue()) await records.drain();
    }
  }

  private isDue(): boolean {
    return ++this.count % RECORDS_PER_DRAIN === 0;
  }

  private addEdge(source: string, target: string, defaults: Settings, settings: Settings): void {
    const { distinctEdges, records } = this;
    if (!distinctEdges) {
      records.edge(source, target, edgeValues(overlay(defaults, settings), this.attributes.edges));
      return;
    }
    const key = JSON.stringify(records.directed || source < target ? [source, target] : [target, source]);
    const edge = distinctEdges.get(key) ?? { source, target, settings: defaults };
    edge.settings = overlay(edge.settings, settings);
    distinctEdges.set(key, edge);
  }
}
