/** Without a `fraction` it only shows that work goes on. */
export function Progress({ label, fraction }: { label: string; fraction?: number }) {
  const percent = fraction === undefined ? undefined : Math.round(100 * fraction);
  return (
    <div role="progressbar" aria-label={label} aria-valuenow={percent} className="h-1 rounded-full bg-line">
      <div
        className={`h-full rounded-full ${percent === undefined ? 'bg-accent/40' : 'bg-accent'}`}
        style={{ width: `${Math.max(2, percent ?? 100)}%` }}
      />
    </div>
  );
}
