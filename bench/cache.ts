import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf } from './libraries.js';

const folder = folderOf('.cache/typefold-bench');

/** The result that is on disk for this key, or else a new one, which is stored. */
export async function cached<Result>(key: unknown, compute: () => Promise<Result>): Promise<Result> {
  const file = join(folder, createHash('sha256').update(JSON.stringify(key)).digest('hex'));
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Result;

  const result = await compute();
  mkdirSync(folder, { recursive: true });
  // Another run may be reading, and must not see half a file.
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(result));
  renameSync(`${file}.${process.pid}`, file);
  return result;
}
