import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';

const folder = join(root, 'examples');

/** The path of every `examples/NN-name.ts`, in order. */
export const examples = readdirSync(folder)
  .filter((name) => /^\d\d-.+\.ts$/.test(name))
  .sort()
  .map((name) => join(folder, name));
