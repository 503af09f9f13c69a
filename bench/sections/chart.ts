import { plot, type Line } from '../plot.js';
import { measureRows, type Row } from '../rows.js';
import { casesOf, scalable, usualSizes } from '../workloads/index.js';
import type { Library } from '../libraries.js';
import type { Section } from './section.js';

const FILE = 'performance.svg';

const lineOf = (library: Library, rows: Row[]): Line => ({
  name: library,
  points: rows.flatMap(({ size, outcomes }): Line['points'] => {
    const outcome = outcomes.get(library);
    return outcome && 'cost' in outcome ? [[size, outcome.cost]] : [];
  }),
});

/** Instantiations against size, for each workload. */
export const chart: Section = async ({ workloads, libraries, sizes = usualSizes, compilers }) => {
  const [compiler] = compilers('7');
  const rows = await measureRows(casesOf(scalable(workloads), sizes), libraries, compiler);
  const panels = scalable(workloads).map((workload) => {
    const own = rows.filter((row) => row.workload === workload);
    return {
      title: workload.name,
      lines: libraries.map((library) => lineOf(library, own)).filter(({ points }) => points.length > 0),
    };
  });
  const caption = `Instantiations against size on TypeScript ${compiler.label}. Both axes are logarithmic; a line ends where its library fails.`;
  return {
    markdown: `![Instantiations against size](${FILE})`,
    files: { [FILE]: plot(caption, libraries, panels) },
  };
};
