// The part of `npm run fuzz` that tries `typefold/parse`. For every four programs that are asked for, it tries one
// grammar on four texts, and JSON on one text and its mutations.
import { inParallel } from '../../scripts/in-parallel.js';
import { on, programs, seedsFor } from '../sweep/fuzz-options.js';
import { faultsIn, grammarLines } from './agreement.js';
import { compareWithJsonParse, jsonLines, jsonTexts } from './json-texts.js';

const batch = 250;

export async function fuzzParsers() {
  const tally = { results: 0, failures: 0 };
  await inParallel(seedsFor(programs / 4, batch), async (seed) => {
    const texts = jsonTexts(seed, batch);
    texts.forEach(compareWithJsonParse);
    const lines = [...grammarLines(seed, batch, tally), ...jsonLines(texts.slice(0, batch), tally)];
    const faults = await faultsIn(lines, { on });
    console.log([`Grammars of seed ${seed}: ${faults.length} faults`, ...faults].join('\n'));
    if (faults.length > 0) process.exitCode = 1;
  });
  console.log(`Parses in both worlds: ${tally.results} results and ${tally.failures} failures.`);
}
