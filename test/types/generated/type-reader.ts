// Reads types through the compiler's API, and makes values of them. It shares nothing with src/types.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from '@tsd/typescript';
import { OPTIONS, scratchFolder } from '../../support/compilers.js';

const { TypeFlags: Flags } = ts;

const isNoData = (type) => type.getCallSignatures().length || ['RegExp', 'Date'].includes(type.symbol?.name);

export class TypeReader {
  constructor(source) {
    const folder = scratchFolder({ 'types.ts': source });
    const file = join(folder, 'types.ts');
    const program = ts.createProgram([file], ts.convertCompilerOptionsFromJson(OPTIONS, '.').options);
    rmSync(folder, { recursive: true });
    this.checker = program.getTypeChecker();
    const exported = this.checker.getExportsOfModule(this.checker.getSymbolAtLocation(program.getSourceFile(file)));
    this.roots = exported
      .filter(({ name }) => name.startsWith('Root'))
      .map((symbol) => [symbol.name, this.checker.getDeclaredTypeOfSymbol(symbol)]);
  }

  alternatives = (type) =>
    (type.isUnion() ? type.types : [type]).filter(
      (option) => !(option.flags & (Flags.Undefined | Flags.Never)) && !isNoData(option),
    );

  isList = (type) => this.checker.isArrayType(type) || this.checker.isTupleType(type);

  isObject = (type) =>
    (type.isIntersection() ? type.types : [type]).every(({ flags }) => flags & Flags.Object) && !this.isList(type);

  /** `any`, `unknown`, `object` and `{}` say nothing of what is in them. */
  isBlank = (type) => !!(type.flags & (Flags.Any | Flags.Unknown | Flags.NonPrimitive)) || this.isEmpty(type);

  isEmpty = (type) =>
    this.isObject(type) && !type.getProperties().length && !this.checker.getIndexInfosOfType(type).length;

  members = (type) => type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Method));

  /** Each index signature, with a name that it covers and a test for others. */
  signatures = (type) =>
    this.checker.getIndexInfosOfType(type).map(({ keyType, type }) => {
      if (keyType.flags & Flags.Number) return { type, sample: '7', covers: (name) => /^\d+$/.test(name) };
      const prefix = keyType.texts?.[0] ?? '';
      return { type, sample: `${prefix}other`, covers: (name) => name.startsWith(prefix) };
    });

  /** The types that a name, an index or, with neither, any child may have. */
  children(types, key) {
    const declared = types.flatMap((type) => {
      if (this.isBlank(type)) return [type];
      if (this.isList(type)) return typeof key === 'string' ? [] : this.checker.getTypeArguments(type);
      if (!this.isObject(type) || typeof key === 'number') return [];
      const members = this.members(type).filter(({ name }) => key === undefined || name === key);
      const signatures = this.signatures(type).filter(({ covers }) => key === undefined || covers(key));
      return [...members.map((member) => this.checker.getTypeOfSymbol(member)), ...signatures.map(({ type }) => type)];
    });
    return [...new Set(declared.flatMap(this.alternatives))];
  }

  /** All types at any depth, or nothing if that is beyond what `..` promises. It finds nothing in an empty interface. */
  descendants(types) {
    const reached = new Set(types);
    for (const type of reached) {
      if (reached.size > 150) return undefined;
      for (const child of this.children([type])) reached.add(child);
    }
    return [...reached].filter((type) => types.includes(type) || !this.isEmpty(type));
  }

  /** A `value` of the type, its own `exact` type as text, and the same for its `parts`. */
  sample(declared, random, depth) {
    const options = this.alternatives(declared);
    const simple = options.filter((type) => !this.isObject(type));
    const type = random.pick(depth < 0 && simple.length ? simple : options);
    if (this.checker.isTupleType(type))
      return listOf(this.checker.getTypeArguments(type).map((item) => this.sample(item, random, depth - 1)));
    if (this.isList(type)) {
      const [item] = this.checker.getTypeArguments(type);
      const length = depth > 0 && this.alternatives(item).length ? 1 + random.below(3) : 0;
      return listOf(Array.from({ length }, () => this.sample(item, random, depth - 1)));
    }
    return this.isObject(type) ? this.#sampleObject(type, random, depth) : this.#sampleLeaf(type, random);
  }

  #sampleObject(type, random, depth) {
    const members = this.members(type);
    const isWanted = (declared) =>
      depth > 0 && this.alternatives(declared).length && random.chance(Math.min(75, 600 / (members.length || 1)));
    const entries = [
      ...members.map((member) => [
        member.name,
        this.checker.getTypeOfSymbol(member),
        member.flags & ts.SymbolFlags.Optional,
      ]),
      ...this.signatures(type).map(({ sample, type }) => [sample, type, true]),
    ].filter(([, declared, isOptional]) => (isOptional ? isWanted(declared) : this.alternatives(declared).length));
    const parts = Object.fromEntries(
      entries.map(([name, declared]) => [name, this.sample(declared, random, depth - 1)]),
    );
    const methods = type
      .getProperties()
      .filter((member) => !members.includes(member))
      .map(({ name }) => `${name}(): void;`);
    const written = Object.entries(parts).map(([name, { exact }]) => `${JSON.stringify(name)}: ${exact};`);
    const value = Object.fromEntries(Object.entries(parts).map(([name, { value }]) => [name, value]));
    return { value, exact: `{ ${[...written, ...methods].join(' ')} }`, parts };
  }

  #sampleLeaf(type, random) {
    const base = type.isIntersection() ? type.types[0] : type;
    let value = base.value ?? (base.flags & Flags.Number ? random.below(3) : random.pick(['a', 'b', 'ab']));
    if (base.flags & (Flags.BooleanLiteral | Flags.Null)) value = JSON.parse(base.intrinsicName);
    if (base.flags & Flags.NonPrimitive) value = {};
    // What is typed `unknown` may hold the names that the types declare elsewhere.
    if (base.flags & (Flags.Any | Flags.Unknown) && random.chance(50)) {
      const id = { value, exact: JSON.stringify(value), parts: {} };
      return { value: { id: value }, exact: `{ id: ${id.exact} }`, parts: { id } };
    }
    const isNamed = (type.isIntersection() && type.aliasSymbol) || type.flags & Flags.EnumLiteral;
    return { value, exact: isNamed ? `Types.${this.checker.typeToString(type)}` : JSON.stringify(value), parts: {} };
  }
}

const listOf = (parts) => ({
  value: parts.map(({ value }) => value),
  exact: `[${parts.map(({ exact }) => exact)}]`,
  parts,
});
