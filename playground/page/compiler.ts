// The page's side of the compiler: one request at a time, and a new worker when one takes too long.
import { limits } from '../limits.js';
import type { Reply, Requests } from '../protocol.js';

const tooSlow = `The compiler was stopped after ${limits.compileSeconds} seconds. It tries again when the code changes.`;

function nextReply(worker: Worker): Promise<Reply> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
    worker.onerror = () => reject(new Error('The compiler could not start. Reload the page.'));
  });
}

function start(): { worker: Worker; ready: Promise<Reply> } {
  const worker = new Worker('compiler.js');
  return { worker, ready: nextReply(worker) };
}

let current = start();
let queue: Promise<unknown> = Promise.resolve();
/** The text that last ran out of time. A hover over it would only do so again. */
let abandoned: unknown;

async function send(name: keyof Requests, args: unknown[]): Promise<unknown> {
  if (name !== 'emit' && args[0] === abandoned) throw new Error(tooSlow);
  const { worker, ready } = current;
  await ready;

  let timer: number | undefined;
  const deadline = new Promise<never>((_, reject) => {
    timer = window.setTimeout(() => {
      worker.terminate();
      current = start();
      abandoned = args[0];
      reject(new Error(tooSlow));
    }, limits.compileSeconds * 1000);
  });
  worker.postMessage({ name, args });
  const reply = await Promise.race([nextReply(worker), deadline]).finally(() => clearTimeout(timer));
  if ('error' in reply) throw new Error(`The compiler failed on this code: ${reply.error}`);
  return 'result' in reply ? reply.result : undefined;
}

export function ask<Name extends keyof Requests>(
  name: Name,
  ...args: Parameters<Requests[Name]>
): Promise<ReturnType<Requests[Name]>> {
  const answer = queue.then(() => send(name, args));
  queue = answer.catch(() => undefined);
  return answer as Promise<ReturnType<Requests[Name]>>;
}
