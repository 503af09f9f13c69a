import { resolve } from 'node:path';

/** The absolute path of the checkout. */
export const root = resolve(import.meta.dirname, '..');
