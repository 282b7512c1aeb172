/** Reads the API's own typings, so that completions and the reference cannot drift from them. */

interface Member {
  name: string;
  signature: string;
  note?: string;
}

export interface ApiType {
  name: string;
  note?: string;
  /** Its own, and then those that it inherits. */
  members: Member[];
}

const INTERFACE = /(?:\/\*\* ([^\n]*) \*\/\n)?(export )?interface (\w+)([^{]*)\{\n([\s\S]*?)\n\}/g;
const MEMBER = /^(?: {2}\/\*\* (.*) \*\/\n)? {2}(?:readonly )?((\w+).*);$/gm;

export function readApi(text: string): ApiType[] {
  const declared = [...text.matchAll(INTERFACE)].map(([, note, exported, name, head, body]) => ({
    name,
    note,
    exported,
    parent: /extends (\w+)/.exec(head)?.[1],
    own: [...body.matchAll(MEMBER)].map(([, note, signature, name]) => ({ name, signature, note })),
  }));
  function membersOf(name: string | undefined): Member[] {
    const type = declared.find((candidate) => candidate.name === name);
    return type ? [...type.own, ...membersOf(type.parent)] : [];
  }
  return declared
    .filter(({ exported }) => exported)
    .map(({ name, note }) => ({ name, note, members: membersOf(name) }));
}
