import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/root.js';

/** Packing builds, so it is done in a copy: the checkout's own dist may be in use. */
export function copyCheckout(to: string) {
  for (const name of readdirSync(root))
    if (!['.git', 'dist', 'node_modules'].includes(name))
      cpSync(join(root, name), join(to, name), { recursive: true });
}
