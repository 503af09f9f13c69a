import { join } from 'node:path';
import ts from 'typescript';
import { root } from './root.js';

type Visitor = (name: string, symbol: ts.Symbol, checker: ts.TypeChecker) => void;

/** Visits what a built entry point exports. A namespace's names are dotted, and `lazy` is an entry point of its own. */
export function visitExports(entry: string, visit: Visitor): void {
  const file = join(root, 'dist', `${entry}.d.ts`);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();

  function visitModule(module: ts.Symbol, prefix: string) {
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = prefix + exported.name;
      if (!(symbol.flags & ts.SymbolFlags.Module)) visit(name, symbol, checker);
      else if (name !== 'lazy') visitModule(symbol, `${name}.`);
    }
  }

  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is missing. Run \`npm run build\` first.`);
  visitModule(module, '');
}

export interface Exports {
  types: string[];
  values: string[];
}

export function exportsOf(entry: string): Exports {
  const found: Exports = { types: [], values: [] };
  visitExports(entry, (name, { flags }) => {
    if (flags & ts.SymbolFlags.Type) found.types.push(name);
    if (flags & ts.SymbolFlags.Value) found.values.push(name);
  });
  return found;
}
