// The files of this folder run inside the sandbox, bundled as `guest.generated.json`.

/** What the sandbox gives its prelude, around which the bundle is wrapped. */
declare const kit: {
  exports: { default?: unknown };
  reseed(stream: number, round: number): void;
  Fault: new (sentence: string) => Error;
};

/** Which stream Math.random draws from. Set `isNew` with the others: the next draw then starts it afresh. */
export const dice = { stream: 0, round: 0, isNew: false };

export const reseed = (stream: number, round: number) => Object.assign(dice, { stream, round, isNew: true });

// Most vertices draw nothing, and so are spared a call.
const { random } = Math;
Math.random = () => {
  if (dice.isNew) kit.reseed(dice.stream, dice.round);
  dice.isNew = false;
  return random();
};

export const defaultExport = () => kit.exports.default;

export function fail(sentence: string): never {
  throw new kit.Fault(sentence);
}

export const quote = (text: unknown) => JSON.stringify(String(text).slice(0, 80));
