// What a zod schema says about the children of its output.
import * as z from 'zod/v4';
import type { Schema } from './definition.js';

export interface ObjectShape {
  readonly kind: 'object';
  readonly members: ReadonlyMap<string, Schema>;
  /** Each undeclared member fits one of these. */
  readonly others: readonly Schema[];
  /** The schema of an undeclared member, if there can be one of that name. */
  readonly otherAt: (name: string) => Schema | undefined;
  /** The schema of all undeclared members, if their names make no difference. */
  readonly rest: Schema | undefined;
}

export interface ArrayShape {
  readonly kind: 'array';
  readonly items: readonly Schema[];
  readonly minLength: number;
  readonly rest: Schema | undefined;
}

export type Shape = ObjectShape | ArrayShape;

export const UNKNOWN: Schema = /* @__PURE__ */ z.unknown();

export const arrayOf = (rest: Schema): ArrayShape => ({ kind: 'array', items: [], minLength: 0, rest });

export const objectOf = (members: ReadonlyMap<string, Schema>, rest: Schema | undefined): ObjectShape => ({
  kind: 'object',
  members,
  others: rest ? [rest] : [],
  otherAt: () => rest,
  rest,
});

/** The shape with room for members of any other name. */
export const withAnyMembers = (shape: Shape): Shape =>
  shape.kind === 'array' || shape.rest
    ? shape
    : { ...shape, others: [UNKNOWN], otherAt: (name) => shape.otherAt(name) ?? UNKNOWN };

export const memberOf = (shape: ObjectShape, name: string): Schema | undefined =>
  shape.members.get(name) ?? shape.otherAt(name);
