import { chart } from './chart.js';
import { counts } from './counts.js';
import { growth } from './growth.js';
import { imports } from './imports.js';
import { largest } from './largest.js';
import { runtime } from './runtime.js';
import { setup, workloads } from './setup.js';
import { time } from './time.js';

/** Each has a pair of markers with its name in docs/performance.md. */
export const sections = Object.entries({
  setup,
  workloads,
  counts,
  chart,
  time,
  imports,
  growth,
  largest,
  runtime,
});
