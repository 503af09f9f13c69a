// A compiler takes a while to start, so each round tries every smaller form of every fault in one batch.
import { judge, run, type Fault, type Options } from './judge.js';
import { asTypeScript, isCall, nodesOf, type Program } from './program.js';

const standsAlone = (node: Program) =>
  isCall(node) && !node.lazy && !node.kind.includes('=>') && node.kind !== 'inserter';

function simplerNodes(node: Program): Program[] {
  if (!isCall(node)) {
    const { kind, value, wide } = node;
    if (node.source) return [];
    if (wide) return [{ kind, value }];
    return Array.isArray(value) && kind.endsWith('[]') ?
        value.map((_, at) => ({ kind, value: value.toSpliced(at, 1) }))
      : [];
  }
  const outcome = standsAlone(node) && run(node);
  const isData =
    outcome && 'value' in outcome && (Array.isArray(outcome.value) || typeof outcome.value !== 'object');
  return [
    ...(isData ? [{ kind: node.kind, value: outcome.value }] : []),
    ...node.args.filter(
      (arg) => arg.kind === node.kind && (isCall(arg) ? !arg.lazy === !node.lazy : !node.lazy),
    ),
    ...node.args.flatMap((arg, at) =>
      simplerNodes(arg).map((simpler) => ({ ...node, args: node.args.with(at, simpler) })),
    ),
  ];
}

const sizeOf = (program: Program) => asTypeScript(program).length;

function candidates(program: Program) {
  return [...nodesOf(program).filter(standsAlone), ...simplerNodes(program)]
    .filter((each) => isCall(each) && sizeOf(each) < sizeOf(program))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
}

export async function shrink(faults: Fault[], options?: Options, by = judge): Promise<Fault[]> {
  if (faults.length === 0) return [];
  const tried = faults.map(({ program }) => candidates(program));
  const failing = new Map((await by(tried.flat(), options)).map((fault) => [fault.program, fault]));
  const smaller = tried.map((programs) => programs.map((each) => failing.get(each)).find(Boolean));
  return [
    ...faults.filter((_, at) => !smaller[at]),
    ...(await shrink(
      smaller.flatMap((fault) => fault ?? []),
      options,
      by,
    )),
  ];
}
