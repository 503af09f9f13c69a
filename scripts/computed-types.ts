import { join } from 'node:path';
import ts from 'typescript';
import { root } from './root.js';

/** What the compiler made of a module's exports, as text, by name and in source order. */
export interface ComputedExport {
  kind: 'type' | 'const';
  name: string;
  type: string;
}

const IN_FULL =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.InTypeAlias |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

/**
 * Compiles the files together, and gives a function that lists the consts and the non-generic types
 * that one of them exports. It throws on a file with errors, whose types could not be trusted.
 */
export function computedTypes(files: readonly string[]): (file: string) => ComputedExport[] {
  const tsconfig = ts.readJsonConfigFile(join(root, 'tsconfig.json'), (path) => ts.sys.readFile(path));
  const { options } = ts.parseJsonSourceFileConfigFileContent(tsconfig, ts.sys, root);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();

  const print = (type: ts.Type) => checker.typeToString(type, undefined, IN_FULL);

  // The compiler prints an interface as its name, which would say nothing here.
  const printMembers = (type: ts.Type) => {
    const members = type.getProperties().map((member) => {
      const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
      return `${checker.symbolToString(member)}${mark}: ${print(checker.getTypeOfSymbol(member))}; `;
    });
    return `{ ${members.join('')}}`;
  };

  const describe = (name: string, symbol: ts.Symbol): ComputedExport[] =>
    (symbol.declarations ?? []).flatMap((node): ComputedExport[] => {
      if (ts.isExportSpecifier(node)) return describe(name, checker.getAliasedSymbol(symbol));
      if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
        return [{ kind: 'const', name, type: print(checker.getTypeOfSymbol(symbol)) }];
      }
      if ((ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) && !node.typeParameters) {
        const type = checker.getDeclaredTypeOfSymbol(symbol);
        return [
          { kind: 'type', name, type: ts.isInterfaceDeclaration(node) ? printMembers(type) : print(type) },
        ];
      }
      return [];
    });

  return (file) => {
    const source = program.getSourceFile(file);
    const errors = ts.getPreEmitDiagnostics(program, source);
    if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host));

    const module = source && checker.getSymbolAtLocation(source);
    return module ?
        checker.getExportsOfModule(module).flatMap((symbol) => describe(symbol.name, symbol))
      : [];
  };
}
