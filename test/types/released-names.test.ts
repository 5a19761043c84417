// Declaration files that users emitted with an earlier release may refer to any name that it had in this module.
import { expect, test } from 'vitest';
import { compile } from '../support/compilers.js';

const NAMES_IN_0_1 =
  `AfterInsertion AfterRemoval AfterSet AfterUpdate Among AnyArray AnyOperand AnyScope AnySteps Anything
  Apply AreRemovable ArgumentMistake AsStandard Beginning BigIntsAllowedBy Blank BuildsWhole Call Carrier
  Checked CheckedCondition CheckedFields Children Comparing Compiler Completions Computed Condition
  CrawlerOptions Declared DeepScan Deeper Described Dialect Digit EachChecked Element Equals Existence
  Expected Extracted Failure FieldMistake Fields FilterCompletions Found FoundResult Handler Held Includes
  IndexProblem Inferred IntegerOf IsAbsent IsHuge IsLiteral IsOneLiteral IsParameter IsSame IsShorthand
  IsSingular IsSmall IsText Joined JsonPath JsonPathConstructor Junction Keep Key KindOf KnownSteps LazyNode
  Leaf Listed Literal LongText LookingAhead Malformed Match MayEqual Member MemberKeys Mismatch Mistake
  MistakeAndOptions Names Narrow Navigation NeverEqual NeverEqualLiteral NeverIncluded NoOrder NotInName
  NotText NumberOf Objects Offered OneOrSeveral Opaque Operand OptionalSchema Orders Outcome Overloads Parse
  ParseFilter ParseWith PathArgument PathInput PathLike PathMistake PathResult PathTo PathValue
  PatternMistake Plain PointerSteps Present Primitive Print Pruned PrunedMembers Quote Reach Read ReadAs
  ReadFilter ReadName ReadOptions ReadParameter ReadSegment ReadSegments ReadString ReadUntil ReplaceAll
  Replacement Result ResultOf RootOf Scope Selectors Shaped Shown SliceElements Slots Spelling StepMistake
  StepsIn StepsOf SyntaxMistake TermOf TestMistake TestOf Tested TestsOf TextOptions TrimStart Unfiltered
  Uninferred ValueAt Visitors Walk Widened Written allOf anyOf resultOn types wantsBigInts`.split(/\s+/);

test('typed-jsonpath/internal keeps every name that was released', async () => {
  const imports = [...NAMES_IN_0_1, 'NeverReleased'].map(
    (name) => `import type { ${name} } from 'typed-jsonpath/internal';`,
  );
  const errors = await compile('7', { 'names.ts': imports.join('\n') });
  expect(errors.map(({ source }) => source)).toEqual(imports.slice(-1));
});
