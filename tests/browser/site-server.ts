import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { root } from '../../scripts/root.js';

/** The folder of the built site. */
export const site = join(root, 'docs/.vitepress/dist');

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export interface Host {
  /** Without a trailing slash. */
  url: string;
  /** The paths that were asked for. */
  served: string[];
  close(): Promise<void>;
}

/** Serves the built site as a plain static host would, on a free local port. */
export async function serveSite(folder = site): Promise<Host> {
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run \`npm run docs:build\` first.`);

  const served: string[] = [];
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? '/', 'http://localhost').pathname.replace(/\/$/, '/index.html');
    served.push(path);
    readFile(join(folder, path)).then(
      (body) => response.setHeader('content-type', CONTENT_TYPES[extname(path)] ?? 'text/plain').end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    served,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
