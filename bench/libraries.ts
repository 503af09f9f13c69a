import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/root.js';

export const peers = [
  'hotscript',
  'hkt-toolbelt',
  'ts-toolbelt',
  'type-fest',
  'ts-arithmetic',
  '@sinclair/parsebox',
] as const;

/** Package names: ours, then the peers. */
export const libraries = ['typefold', ...peers] as const;

export type Library = (typeof libraries)[number];

/** Plain TypeScript, written for the one job. It is a yardstick, and no peer. */
export const BY_HAND = 'by hand';

export type Entrant = Library | typeof BY_HAND;

export const folderOf = (packageName: string) => join(root, 'node_modules', packageName);

export const versionIn = (folder: string) =>
  (JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { version: string }).version;
