import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { DEFAULT_HOST, DEFAULT_PORT, isLoopback } from './address';
import { type Api, createApp } from './app';

const PORTS_TRIED = 20;

export interface ListenOptions {
  host?: string;
  /** 0 takes any free port. Left out, it is the first free one from the default on. */
  port?: number;
  api?: Api;
}

export interface Listening {
  url: string;
  onLoopback: boolean;
  close(): void;
}

/** False when the port is taken. */
async function bind(server: Server, host: string, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, host), 'listening');
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') return false;
    throw new InputError(
      code === 'EACCES'
        ? `Permission to listen on port ${port} is denied. Choose another with --port.`
        : `Cannot listen on ${quoted(host)}: it is not an address of this machine (${code}).`,
    );
  }
}

async function bindFirstFree(server: Server, host: string, port: number | undefined): Promise<void> {
  const ports = port === undefined ? Array.from({ length: PORTS_TRIED }, (_, i) => DEFAULT_PORT + i) : [port];
  for (const candidate of ports) {
    if (await bind(server, host, candidate)) return;
  }
  throw new InputError(`Port ${ports[0]} is already in use. Choose another with --port.`);
}

function urlOf({ address, port }: AddressInfo): string {
  // "Every address" is nothing that a browser can open, but it includes this machine's own.
  const host = address === '0.0.0.0' || address === '::' ? DEFAULT_HOST : address;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}/`;
}

/** Serves the built web app in `folder`. */
export async function listen(folder: string, { host, port, api }: ListenOptions): Promise<Listening> {
  const server = createServer();
  // Node would take an empty host to mean every address.
  await bindFirstFree(server, host || DEFAULT_HOST, port);
  const address = server.address() as AddressInfo;
  const onLoopback = isLoopback(address.address);
  server.on('request', getRequestListener(createApp(folder, { onLoopback, api }).fetch));
  return { url: urlOf(address), onLoopback, close: () => server.close().closeAllConnections() };
}
