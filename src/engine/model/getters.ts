// The types show a getter of a class as a member, but a query reads only own properties. To find nothing there would
// make `!=` hold for a row, or leave a secret in place.
import { JsonPathError } from '../errors/errors.js';
import { excerpt, quote } from '../errors/excerpt.js';
import { isPlain } from './built-ins.js';
import { inheritedProperty } from './data.js';

/** The getter or setter that an object has from its class. Ask only about a name that it does not own. */
export function accessorOfClass(object: object, name: string): PropertyDescriptor | undefined {
  if (!(name in object) || name === '__proto__' || isPlain(object)) return undefined;
  const property = inheritedProperty(object, name);
  return property?.get || property?.set ? property : undefined;
}

function classOf(object: object): string {
  const name: unknown = object.constructor?.name;
  return name && typeof name === 'string' ? `the class ${excerpt(name)}` : 'a class';
}

export function refuseGetter(object: object, name: string): void {
  if (accessorOfClass(object, name)?.get)
    throw new JsonPathError(
      'EVALUATION',
      `${quote(name)} is a getter of ${classOf(object)}, and a query reads only own properties`,
      {
        kind: 'getter-of-class',
        advice: 'Pass a plain copy of the object.',
      },
    );
}
