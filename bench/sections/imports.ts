import type { Compiler } from '../../scripts/compilers.js';
import type { Library } from '../libraries.js';
import { Race } from '../race.js';
import { ratio, table } from '../table.js';
import type { Section } from './section.js';

const programOf = (library: Library | undefined) =>
  `${library ? `import type * as library from '${library}';` : ''} type Answer = 0; type Expected = 0;`;

/** As users run it, and with the flags that the other sections give it. */
const inEachMode = (compiler: Compiler): Compiler[] =>
  compiler.measuringFlags ?
    [
      { ...compiler, measuringFlags: [] },
      { ...compiler, label: `${compiler.label}, one thread` },
    ]
  : [compiler];

/** The cost of importing a library and using nothing, against that of importing nothing. */
export const imports: Section = async ({ libraries, compilers }) => {
  const header = ['library'];
  const body = libraries.map((library): string[] => [library]);
  for (const compiler of compilers('6', '7').reverse().flatMap(inEachMode)) {
    const race = new Race(compiler, programOf);
    await race.run([undefined, ...libraries], compiler.label.startsWith('7') ? 20 : 3);

    header.push(...['time', 'memory'].map((figure) => `${figure} on ${compiler.label}`));
    libraries.forEach((library, row) => {
      const [usage, bare] = [race.usageOf(library), race.usageOf(undefined)];
      if (!usage || !bare) throw new Error(`Importing ${library} fails on TypeScript ${compiler.label}.`);
      body[row].push(
        ratio(usage.totalSeconds / bare.totalSeconds),
        ratio(usage.memoryKilobytes / bare.memoryKilobytes),
      );
    });
  }
  return { markdown: table(header, body) };
};
