/** A name that users' SQL cannot guess. No result depends on it, so it is not seeded. */
export function secretName(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
