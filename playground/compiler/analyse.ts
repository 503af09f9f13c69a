import type ts from 'typescript';
import { limits } from '../limits.js';
import type { Declared, Requests } from '../protocol.js';
import { printType } from './print-type.js';
import { compiled, compiledAfresh, parses } from './project.js';
import { constantsIn, isPlainAlias, namesIn } from './top-level.js';
import { foldsIn } from './type-folds.js';
import { stepAliases, traceOf } from './type-steps.js';

export const analyse: Requests['analyse'] = (text) => {
  const current = compiled(text);
  // An unclosed bracket would swallow the aliases that are added.
  const folds = parses(current) ? foldsIn(current) : [];
  const fresh = compiledAfresh([text, ...folds.map(stepAliases)].join('\n;'));
  const { program, checker, source } = fresh;

  // Printing is counted too, as the compiler puts off the members of a type until they are read.
  const measure = (kind: Declared['kind'], name: ts.Identifier) => {
    const before = program.getInstantiationCount();
    const type = printType(checker, checker.getTypeAtLocation(name), limits.charactersInResult);
    return {
      kind,
      name: name.text,
      type,
      instantiations: program.getInstantiationCount() - before,
      at: name.pos,
    };
  };

  // The aliases go first, so that no constant or step does their work for them.
  const statements = source.statements.filter((statement) => statement.getStart() < text.length);
  const aliases = statements.filter(isPlainAlias).map(({ name }) => measure('type', name));
  const constants = statements
    .flatMap(constantsIn)
    .flatMap(namesIn)
    .map((name) => measure('const', name));
  return {
    declared: [...aliases, ...constants].sort((a, b) => a.at - b.at),
    traces: folds.map((fold) => traceOf(fresh, fold)),
  };
};
