export function Swatch({ color }: { color?: string }) {
  if (!color) return null;
  return <span aria-hidden className="size-2.5 shrink-0 rounded-full" style={{ background: color }} />;
}
