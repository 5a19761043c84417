// The real types of most functions here are machinery for inference, and say little to a reader. This plugin shows the
// short ones of signatures.js in their place, and lists the options of each function on its own page.
import { ArrayType, Comment, Converter, IntrinsicType, ReferenceType, ReflectionKind, UnknownType } from 'typedoc';
import ts from 'typescript';
import { FUNCTIONS, OPTIONS, PARAMETERS } from './signatures.js';

const linkTo = (exported) => ReferenceType.createResolvedReference(exported.name, exported, exported.project);

/** A type from its text. One that starts with the name of an export links to it. */
function typeFrom(text, exports) {
  const [, name, typeArguments, brackets] = /^(\w+)(?:<([^|]*)>)?(\[\])?$/.exec(text) ?? [];
  if (!exports.has(name)) return new UnknownType(text);
  const link = linkTo(exports.get(name));
  if (typeArguments) link.typeArguments = [new IntrinsicType(typeArguments)];
  return brackets ? new ArrayType(link) : link;
}

/** A type that needs no entry: a primitive, or an export without its type arguments. */
function plainType(type) {
  if (type.type === 'intrinsic') return type;
  const isExported = type instanceof ReferenceType && type.reflection && !type.refersToTypeParameter;
  return isExported ? linkTo(type.reflection) : undefined;
}

/** Gives the names of the parts that it has no short type for. */
function shorten(signature, exports) {
  const entry = FUNCTIONS[`${signature.parent.parent.name}.${signature.name}`] ?? FUNCTIONS[signature.name] ?? {};
  const written = (text) => text && typeFrom(text, exports);
  signature.typeParameters = undefined;
  signature.parameters = signature.parameters?.filter(({ name }) => name !== 'this') ?? [];
  for (const parameter of signature.parameters) {
    const { name, type } = parameter;
    if (name !== 'options') parameter.type = written(entry[name] ?? PARAMETERS[name]) ?? plainType(type);
  }
  // `deepScan()` without a name waits for its selector, and says so by its own type.
  signature.type =
    signature.type.name === 'DeepScan'
      ? plainType(signature.type)
      : (written(entry.returns) ?? plainType(signature.type));
  return [signature, ...signature.parameters].filter(({ type }) => !type).map(({ name }) => name);
}

/** A type made of primitives and literals, as text. A type parameter counts as its constraint. */
function primitiveText(checker, type) {
  const value = checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
  const isPrimitive = (one) => !(one.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.Unknown));
  if (!(value.isUnion() ? value.types : [value]).every(isPrimitive)) return undefined;
  return checker.typeToString(value, undefined, ts.TypeFormatFlags.InTypeAlias).replaceAll('"', "'");
}

/** The members of a signature's parameter `options`. The name of an export would be false for most, which add to it. */
function optionsOf(checker, signature) {
  const options = signature.parameters.find(({ name }) => name === 'options');
  if (!options) return undefined;
  const type = checker.getTypeOfSymbol(options);
  const members = (type.isUnion() ? type.types : [type]).flatMap((one) => checker.getApparentType(one).getProperties());
  const byName = new Map();
  for (const member of members) {
    const parts = member.getDocumentationComment(checker).map(({ text }) => text);
    const text = OPTIONS[member.name] ?? primitiveText(checker, checker.getTypeOfSymbol(member));
    // `never` marks an option that this function refuses.
    if (text === 'never' || (byName.has(member.name) && !parts.length)) continue;
    byName.set(member.name, { name: member.name, type: text, description: parts.join('').replaceAll('\n', ' ') });
  }
  return [...byName.values()];
}

/** Spells the options out, in the signature and in a list below it. Gives the names of the undocumented ones. */
function showOptions(parameter, options) {
  const members = options.map(({ name, type }) => `\n        ${name}?: ${type};`);
  parameter.type = new UnknownType(`{${members.join('')}\n    }`);
  const list = options.map(({ name, type, description }) => `- \`${name}: ${type}\`. ${description}`);
  parameter.comment ??= new Comment();
  parameter.comment.summary.push({ kind: 'text', text: `\n\n${list.join('\n')}` });
  return options.filter(({ type, description }) => !type || !description).map(({ name }) => name);
}

export function load(app) {
  const optionLists = new Map();
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, _, signature) => {
    if (signature) optionLists.set(reflection, optionsOf(checker, signature));
  });

  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    const exports = new Map(project.children.flatMap(({ children }) => children).map((one) => [one.name, one]));
    for (const signature of project.getReflectionsByKind(ReflectionKind.SomeSignature)) {
      const options = signature.parameters?.find(({ name }) => name === 'options');
      // The options of `JSONPath()` have a page of their own.
      const missing =
        options && !signature.getFullName().includes('JSONPath')
          ? showOptions(options, optionLists.get(signature))
          : [];
      const hasHiddenType = signature.parameters?.some(
        ({ name, type }) => name === 'holes' || type.name === 'UncheckedPath',
      );
      if (signature.typeParameters?.length || hasHiddenType) missing.push(...shorten(signature, exports));
      if (missing.length)
        app.logger.warn(`No short type or no description for ${missing} of ${signature.getFriendlyFullName()}`);
    }
  });
}
