/** Text that would act, or break out of its quotes, in HTML, SQL, DOT, a spreadsheet or a template. */
export const HOSTILE_TEXTS = [
  '<img src=x onerror=alert(1)>',
  `'); DROP TABLE t; --" FROM x; /*`,
  '"]; evil -> evil [label="\\N\\',
  '=1+1',
  '\u202ez\n\tz',
  '__proto__',
  'constructor',
  "$& $1 ? {a} %s #{b} $'",
];

/** Node-link JSON: a ring of six with a chord, whose ids, values and column names all hold the text. */
export function hostileGraph(text) {
  const names = { kind: text, boost: `${text} 1`, w: `${text} 2` };
  const ids = ['', 'b', 'c', 'd', 'e', 'f'].map((ending) => text + ending);
  const nodes = ids.map((id, node) => ({
    id,
    label: id,
    [names.kind]: ids[node % 2],
    [names.boost]: node + 1,
  }));
  const pairs = [...ids.map((_, node) => [node, (node + 1) % 6]), [0, 3]];
  const links = pairs.map(([from, to], edge) => ({
    source: ids[from % 2 === 0 ? from : to],
    target: ids[from % 2 === 0 ? to : from],
    [names.kind]: ids[edge % 2],
    [names.w]: edge + 1,
  }));
  return { names, ids, json: (directed) => JSON.stringify({ directed, nodes, links }) };
}
