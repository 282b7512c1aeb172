const MARK = 'Policy violation:';

function reportViolations(mark) {
  self.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
    console.error(`${mark} ${effectiveDirective} ${blockedURI}`),
  );
}

/** Gathers what the Content-Security-Policy refuses in the context's pages and their workers. */
export async function watchPolicy(context, violations) {
  context.on('console', (message) => {
    if (message.text().startsWith(MARK)) violations.push(message.text().slice(MARK.length + 1));
  });
  await context.addInitScript(reportViolations, MARK);
  // A worker can end before it hears of this.
  const watchWorkers = (page) =>
    page.on('worker', (worker) => worker.evaluate(reportViolations, MARK).catch(() => {}));
  context.pages().forEach(watchWorkers);
  context.on('page', watchWorkers);
}
