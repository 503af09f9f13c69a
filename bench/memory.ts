// The memory that a million 3-byte rows hold: in the jagged store of the examples, and in an array of arrays.
import { setImmediate } from 'node:timers/promises';
import { JaggedStore } from '../examples/04-jagged-store.js';

const rowCount = 1_000_000;
const storeLimit = 8e6;

type Row = [number, number, number];

interface Rows {
  push(row: Row): unknown;
  readonly length: number;
}

const rowAt = (index: number): Row => [index & 255, (index >> 8) & 255, index >> 16];

/** Typed arrays keep their bytes outside the heap, and give them up some time after a collection. */
async function bytesInUse(): Promise<number> {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc, as npm run bench:memory does.');
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Whatever is measured stays here, so that it is not collected during a later measurement. */
const kept: unknown[] = [];

async function measure<Holder>(
  name: string,
  create: () => Holder,
  rowsIn: (holder: Holder) => Rows,
): Promise<number> {
  const before = await bytesInUse();
  const holder = create();
  kept.push(holder);
  const rows = rowsIn(holder);
  while (rows.length < rowCount) rows.push(rowAt(rows.length));
  const bytes = (await bytesInUse()) - before;
  console.log(`${name.padEnd(16)}${(bytes / 1e6).toFixed(1).padStart(6)} MB`);
  return bytes;
}

console.log(`${rowCount.toLocaleString('en-US')} rows of 3 bytes, on Node ${process.version}`);
const packed = await measure(
  'jagged store',
  () => new JaggedStore(),
  (store) => store.slots[3],
);
await measure(
  'array of arrays',
  (): Row[] => [],
  (rows) => rows,
);

if (packed >= storeLimit) throw new Error(`The jagged store should take under ${storeLimit / 1e6} MB.`);
