// npm run test:boost [-- --record | --seed <text>]
import { parseArgs } from 'node:util';
import { writeAnswers } from './answers.js';
import { wrongTypes, wrongValues } from './compare.js';
import { askBoost } from './cpp.js';
import { generate, libraries, recordedSeed } from './programs.js';

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

const { record, seed } = parseArgs({
  options: { record: { type: 'boolean', default: false }, seed: { type: 'string', default: recordedSeed } },
}).values;
if (record && seed !== recordedSeed) stop('Only the default seed is recorded: leave out --seed or --record.');

const programs = generate(seed);
console.log(`Compiling ${programs.length} programs with g++.`);
const fromBoost = await askBoost(libraries, programs).catch((error: Error) =>
  stop(
    `${error.message}\nBoost gave no answers. This check needs g++ and Boost 1.81 (Debian: libboost1.81-dev).`,
  ),
);
const answers = programs.map(({ typefold }, index) => ({ program: typefold, answer: fromBoost[index] }));
if (record) writeAnswers(answers);

const disagreements = [...wrongValues(answers), ...(await wrongTypes(answers))];
if (disagreements.length > 0)
  stop(`${disagreements.join('\n')}\n${disagreements.length} disagreements with Boost.`);
console.log('Every value, type and declared type agrees with Boost.');
