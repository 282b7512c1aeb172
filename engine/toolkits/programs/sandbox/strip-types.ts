import { transform } from 'sucrase';
import { faultAt, TOO_DEEP } from './faults';

/** JavaScript from JavaScript or TypeScript, with every line where it was. Types are not checked. */
export function stripTypes(source: string): string {
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw faultAt(undefined, TOO_DEEP);
    const [, reason = error.message, line] = /^(.*) \((\d+):\d+\)$/s.exec(error.message) ?? [];
    throw faultAt(line === undefined ? undefined : Number(line), `SyntaxError: ${reason}`);
  }
}
