/** What the address's query makes of the page. Ask only in the browser: the page is built without one. */

const hasQuery = (name: string) => new URLSearchParams(location.search).has(name);

/** Driven by `weft run --browser` or `weft check`. */
export const isAutomated = (): boolean => hasQuery('automation');

/** Shown read-only, as inside another site's page. */
export const isEmbed = (): boolean => hasQuery('embed');

/** Automation and embeds leave nothing behind, and see nothing that others left. */
export const isOrdinaryVisit = (): boolean => !isAutomated() && !isEmbed();
