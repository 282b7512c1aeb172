// The files of this folder run inside the sandbox, bundled as `guest.generated.json`.

/** What the sandbox gives its prelude, around which the bundle is wrapped. */
declare const kit: {
  exports: { default?: unknown };
  reseed(stream: number, round: number): void;
  Fault: new (sentence: string) => Error;
};

export const { reseed } = kit;

export const defaultExport = () => kit.exports.default;

export function fail(sentence: string): never {
  throw new kit.Fault(sentence);
}

export const quote = (text: unknown) => JSON.stringify(String(text).slice(0, 80));
