import { builtInGrade, GRADE_FAMILIES } from '../../registry/grades';
import { gradeOf, layupProblem, type Design } from '../../core/design';
import { isReinforcement, type Grade } from '../../core/grade';
import { InputError } from '../../core/input-error';
import type { OptimizeSettings } from '../../core/optimize-settings';
import { LIMITS } from '../../core/limits';
import { checkSize, readJson } from '../json';
import { isJsonObject, quote } from '../../core/validation/json-value';
import { migrate } from '../versions';
import { BACKUP_FORMAT, DESIGN_FORMAT, DESIGN_MIGRATIONS, PLANT_FORMAT } from './format';
import { sameButForStyle } from '../../core/validation/near-miss';
import { DESIGN_RULE, GRADE_RULE } from './schema';
import { designWarnings } from './warnings';

export interface OpenedDesign {
  readonly design: Design;
  readonly warnings: readonly string[];
}

/** What DESIGN_RULE lets through. */
interface CheckedFile extends Omit<Design, 'name' | 'grades' | 'optimize'> {
  readonly name?: string;
  readonly grades?: readonly Grade[];
  readonly optimize?: Partial<OptimizeSettings>;
}

function checkFormat(format: unknown): void {
  if (format === DESIGN_FORMAT) return;
  if (format === BACKUP_FORMAT) {
    throw new InputError('This is a backup of many designs. Restore it in the app, under File.');
  }
  if (format === PLANT_FORMAT) {
    throw new InputError(
      'This is a plant file. Open it under Plant, or give it to the plan command.',
    );
  }
  throw wrongFormat('design', format, DESIGN_FORMAT);
}

export function wrongFormat(kind: string, format: unknown, wanted: string): InputError {
  const found = format === undefined ? 'is missing' : `is ${quote(format)}`;
  return new InputError(`This is not a ${kind} file: format ${found}; it must be "${wanted}".`);
}

function unknownGrade(path: string, id: string, ownIds: readonly string[]): InputError {
  const builtInIds = GRADE_FAMILIES.flatMap(({ grades }) => grades.map((grade) => grade.id));
  const meant = sameButForStyle(id, [...ownIds, ...builtInIds]);
  const hint = meant ? ` Did you mean ${quote(meant)}?` : '';
  return new InputError(
    `${path} is ${quote(id)}, which is neither built in nor defined in grades.${hint}`,
  );
}

/** The file's own grades, then the built-in ones that it names without defining them. */
export function resolveGrades(
  own: readonly Grade[] | undefined,
  users: Readonly<Record<string, readonly { readonly grade: string }[]>>,
): Grade[] {
  const byId = new Map<string, Grade>();
  for (const grade of own ?? []) {
    if (byId.has(grade.id)) throw new InputError(`grades defines ${quote(grade.id)} twice.`);
    byId.set(grade.id, grade);
  }
  for (const [path, rows] of Object.entries(users)) {
    for (const [index, { grade: id }] of rows.entries()) {
      const grade = byId.get(id) ?? builtInGrade(id);
      if (!grade) throw unknownGrade(`${path}[${index}].grade`, id, [...byId.keys()]);
      byId.set(id, grade);
    }
  }
  if (byId.size > LIMITS.maxGrades) {
    const most = LIMITS.maxGrades.toLocaleString('en-US');
    throw new InputError(`With the built-in ones it uses, grades is over the limit of ${most}.`);
  }
  return [...byId.values()];
}

function checkZones(design: Design): void {
  const problem = layupProblem(design);
  if (problem) throw new InputError(`zones: ${problem}`);
  for (const [index, { grade, thickness }] of design.zones.entries()) {
    if (thickness === undefined || isReinforcement(gradeOf(design, grade))) continue;
    throw new InputError(
      `zones[${index}].thickness is for reinforcement only; ${quote(grade)} is timber, and takes laminationThickness. If it is a plate, give the grade "kind": "reinforcement".`,
    );
  }
}

export function designFromJson(json: unknown): OpenedDesign {
  if (!isJsonObject(json)) throw new InputError(`A design must be a block, not ${quote(json)}.`);
  checkFormat(json.format);
  const { format: _format, version: _version, ...fields } = migrate(json, DESIGN_MIGRATIONS);
  const unknownPaths: string[] = [];
  DESIGN_RULE(fields, '', unknownPaths);
  const file = fields as unknown as CheckedFile;
  const { optimize, ...rest } = file;
  const design: Design = {
    name: '',
    ...rest,
    ...(optimize && { optimize: { target: {}, stock: [], ...optimize } }),
    grades: resolveGrades(file.grades, {
      zones: file.zones,
      'optimize.stock': optimize?.stock ?? [],
    }),
  };
  checkZones(design);
  return { design, warnings: designWarnings(design, unknownPaths) };
}

export function gradeFromJson(json: unknown): Grade {
  GRADE_RULE(json, 'grade', []);
  return json as Grade;
}

export function checkDesignSize(bytes: number): void {
  checkSize(bytes, LIMITS.maxDesignBytes, 'The design file');
}

export function readDesignFile(bytes: Uint8Array): OpenedDesign {
  checkDesignSize(bytes.length);
  return readJson(bytes, designFromJson);
}
