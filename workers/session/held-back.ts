/** Passes on nothing for `ms`, then the latest value that was offered, and from then on each as it comes. */
export function heldBack<Value>(ms: number | undefined, pass: (value: Value) => void) {
  const opensAt = performance.now() + (ms ?? 0);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const drop = () => clearTimeout(timer);
  function offer(value: Value): void {
    drop();
    const wait = opensAt - performance.now();
    if (wait > 0) timer = setTimeout(() => pass(value), wait);
    else pass(value);
  }
  return { offer, drop };
}
