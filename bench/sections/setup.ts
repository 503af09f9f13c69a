import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { compilers } from '../../scripts/compilers.js';
import { folderOf, peers, versionIn } from '../libraries.js';
import { versionOf } from '../measure.js';
import { table } from '../table.js';
import type { Section } from './section.js';

/** The machine and the versions. */
export const setup: Section = () => ({
  markdown: [
    `- Machine: ${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${process.arch}, Node ${process.versions.node}.`,
    `- TypeScript: ${compilers.map(versionOf).join(', ')}.`,
    `- Peers: ${[...peers, 'remeda'].map((name) => `${name} ${versionIn(folderOf(name))}`).join(', ')}.`,
  ].join('\n'),
});

/** What each workload computes. */
export const workloads: Section = (choice) => ({
  markdown: table(
    ['workload', 'computes'],
    choice.workloads.map(({ name, summary }) => [name, summary]),
    { textColumns: 2 },
  ),
});
