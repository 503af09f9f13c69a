// The compiler's thread. It reads the user's code and never runs it.
import type { Reply, Requests } from '../protocol.js';
import { analyse } from './analyse.js';
import { complete, detail, hover, problems } from './assist.js';
import { emit } from './emit.js';
import { judge } from './judge.js';

const requests: Requests = { analyse, complete, detail, emit, hover, judge, problems };
const reply = (message: Reply) => self.postMessage(message);

self.onmessage = ({ data }: MessageEvent<{ name: keyof Requests; args: unknown[] }>) => {
  try {
    reply({ result: Reflect.apply(requests[data.name], undefined, data.args) });
  } catch (error) {
    reply({ error: String(error) });
  }
};

// Parsing the declarations is no part of any request's time.
problems("import 'typefold';");
reply({ ready: true });
