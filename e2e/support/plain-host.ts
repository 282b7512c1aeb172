import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';

/** A file server on loopback with no compression, no redirects and no header but the type. */
export async function plainHost(folder) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    requests.push(pathname);
    const path = join(folder, decodeURIComponent(pathname));
    for (const file of [path, join(path, 'index.html')]) {
      const body = await readFile(file).catch(() => undefined);
      if (body)
        return response.writeHead(200, { 'Content-Type': getMimeType(file) ?? 'text/plain' }).end(body);
    }
    response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
