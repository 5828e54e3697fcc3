import type { Design } from '../core/design';
import { validValue } from '../core/field';
import { mapValues } from '../core/lists';
import { MEMBER_DEFAULTS, MEMBER_FIELDS, type Member } from '../core/member/fields';
import { isJsonObject, quote } from '../core/validation/json-value';
import { nearMiss } from '../core/validation/near-miss';
import { fieldRule, problemWith } from '../core/validation/rules';
import { ALL_MEMBER_FIELDS, type RegisteredCode } from './design-codes';

const FIELDS = new Map(ALL_MEMBER_FIELDS.map((field) => [field.path.split('.')[1] ?? '', field]));

/** A version 1 file may use `member` for something else, such as the beam's mark. */
export function hasLoads(design: Design): boolean {
  const { permanent, variable } = isJsonObject(design.member) ? design.member : {};
  return permanent !== undefined || variable !== undefined;
}

/** The file reader keeps a bad or misspelled field. The check must not put a default in its place. */
export function memberProblem(design: Design): string | undefined {
  for (const [key, value] of Object.entries(isJsonObject(design.member) ? design.member : {})) {
    if (value === undefined || key.startsWith('_')) continue;
    const field = FIELDS.get(key);
    const meant = field ? undefined : nearMiss(key, [...FIELDS.keys()]);
    if (meant) return `member has no field ${quote(key)}. Did you mean "${meant}"?`;
    const problem = field && problemWith(fieldRule(field), value, field.path, []);
    if (problem) return problem;
  }
  return undefined;
}

export function readMember(design: Design, { deflectionLimit }: RegisteredCode): Member {
  const defaults: Member = { ...MEMBER_DEFAULTS, deflectionLimit };
  return mapValues(
    MEMBER_FIELDS,
    (field, key) => validValue(design, field) ?? defaults[key],
  ) as Member;
}
