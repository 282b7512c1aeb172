import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { commandIn } from './command';

const FIRST_POLL_MS = 10;
const LONGEST_POLL_MS = 250;

/** The built `weft serve --data` on a free loopback port, over a new folder of these files. Call `stop`. */
export async function startServer(parent, files = {}, flags = [], env = {}) {
  const { path, start } = commandIn(parent, files, env);
  const child = start('serve', '--port', '0', '--data', '.', ...flags);
  const stderr = text(child.stderr);
  const exited = once(child, 'exit');
  const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  if (line === undefined) throw new Error(`The server did not start: ${await stderr}`);
  const [url] = line.match(/http:\S+(?=\/)/);

  /** Gives the status and the parsed body. */
  async function ask(method, route, body, headers = {}) {
    const response = await fetch(url + route, { method, headers, body: body && JSON.stringify(body) });
    return { status: response.status, body: await response.json() };
  }

  /** The job, once it has ended, well or badly. */
  async function ended(id) {
    for (let wait = FIRST_POLL_MS; ; wait = Math.min(1.2 * wait, LONGEST_POLL_MS)) {
      const { body } = await ask('GET', `/v1/jobs/${id}`);
      if (body.error || body.progress >= body.total) return body;
      await pause(wait);
    }
  }

  /** Starts a job and waits for its end. */
  async function run(route, request) {
    const { status, body } = await ask('POST', route, request);
    if (status !== 200) throw new Error(`${route} gave ${status}: ${body.error_message}`);
    return ended(body.job_id);
  }

  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    await exited;
  }

  return { url, path, child, exited, ask, ended, run, stop };
}
