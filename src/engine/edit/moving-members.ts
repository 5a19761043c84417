// An object keeps its members in the order of their arrival. So to give one a position, those after it are taken out
// and put back. They have to come back as what they were, which may be a getter, or a ref in the state of Vue.
import { isContainer, type Members } from '../model/data.js';
import { addMember, removeChildren } from './containers.js';

export interface HeldMember {
  readonly name: string;
  readonly value: unknown;
  /** It is left out for a copy, whose members are all plain. */
  readonly property?: PropertyDescriptor | undefined;
}

export const holdValue = (object: Members, name: string): HeldMember => ({ name, value: object[name] });

// The value is read first, since only then does a draft of immer store the member's own draft.
export const holdProperty = (object: Members, name: string): HeldMember => ({
  name,
  value: object[name],
  property: Object.getOwnPropertyDescriptor(object, name),
});

/** False if the object refuses. */
export function putMember(object: Members, { name, value, property }: HeldMember): boolean {
  // A proxy may store one thing and show another, as Vue does with a ref. The stored one serves if it shows the same again.
  if (property && property.value !== value && isContainer(property.value)) {
    if (addMember(object, name, property.value) && Object.is(object[name], value)) return true;
    Reflect.deleteProperty(object, name);
  }
  if (!addMember(object, name, value)) return false;
  if (!property || (property.writable && property.enumerable)) return true;
  // MobX has made a new getter of its own, and a proxy may describe a member without giving its value.
  const isUpToProxy =
    Object.getOwnPropertyDescriptor(object, name)?.get || ('value' in property && !Object.is(property.value, value));
  return !!isUpToProxy || Reflect.defineProperty(object, name, property);
}

/** Takes out the members with these names, and puts others at the end. False if the object refuses. */
export const exchangeMembers = (object: Members, names: readonly string[], members: readonly HeldMember[]): boolean =>
  removeChildren(object, new Set(names)) && members.every((member) => putMember(object, member));

/** The members that have to move for `from` to keep its position as `to`, before and after. */
export function membersToRename(
  object: Members,
  from: string,
  to: string,
  hold: typeof holdValue,
): [before: HeldMember[], after: HeldMember[]] {
  const names = Object.keys(object);
  // One that is not enumerable has no position.
  if (!names.includes(from)) return [[hold(object, from)], [{ name: to, value: object[from] }]];
  const first = names.findIndex((name) => name === from || name === to);
  const before = names.slice(first).map((name) => hold(object, name));
  // A member named `to` can only be one that is `undefined`, and so absent.
  const after = before.filter(({ name }) => name !== to).map((one) => (one.name === from ? { ...one, name: to } : one));
  return [before, after];
}

export const namesOf = (members: readonly HeldMember[]): string[] => members.map(({ name }) => name);

/** Puts an object's members into the order of `names`. Those before the first difference are left alone. */
export function restoreOrder(object: Members, names: readonly string[]): void {
  const first = Object.keys(object).findIndex((name, position) => name !== names[position]);
  if (first < 0) return;
  const moved = names.slice(first).filter((name) => Object.getOwnPropertyDescriptor(object, name)?.configurable);
  exchangeMembers(
    object,
    moved,
    moved.map((name) => holdProperty(object, name)),
  );
}
