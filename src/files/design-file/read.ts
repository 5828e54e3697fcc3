import { builtInGrade, GRADE_FAMILIES } from '../../catalog/grades';
import { gradeOf, layupProblem, type Design } from '../../model/design';
import { listOf } from '../../model/format';
import { isReinforcement, type Grade } from '../../model/grade';
import { InputError } from '../../model/input-error';
import type { OptimizeSettings } from '../../model/inputs/optimize';
import { LIMITS } from '../../model/limits';
import { checkSize, decodeJson, isJsonObject, quote } from '../json';
import { migrate } from '../versions';
import { BACKUP_FORMAT, DESIGN_FORMAT, DESIGN_MIGRATIONS } from './format';
import { sameButForStyle } from './near-miss';
import { DESIGN_RULE, GRADE_RULE } from './schema';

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
  const found = format === undefined ? 'is missing' : `is ${quote(format)}`;
  throw new InputError(
    `This is not a design file: format ${found}; it must be "${DESIGN_FORMAT}".`,
  );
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
function resolveGrades(file: CheckedFile): Grade[] {
  const byId = new Map<string, Grade>();
  for (const grade of file.grades ?? []) {
    if (byId.has(grade.id)) throw new InputError(`grades defines ${quote(grade.id)} twice.`);
    byId.set(grade.id, grade);
  }
  const users = { zones: file.zones, 'optimize.stock': file.optimize?.stock ?? [] };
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

/** Refuses zones that make no beam, and warns of those that may not be the beam intended. */
function checkZones(design: Design): string[] {
  const problem = layupProblem(design);
  if (problem) throw new InputError(`zones: ${problem}`);
  return design.zones.flatMap((zone, index) => {
    const plate = isReinforcement(gradeOf(design, zone.grade));
    if (!plate && zone.thickness !== undefined) {
      throw new InputError(
        `zones[${index}].thickness is for reinforcement only; ${quote(zone.grade)} is timber, and takes laminationThickness.`,
      );
    }
    return plate && zone.thickness === undefined
      ? [`zones[${index}] has no thickness, so its reinforcement is as thick as a lamination.`]
      : [];
  });
}

function unknownFieldWarnings(paths: readonly string[]): string[] {
  if (paths.length === 0) return [];
  const shown = paths.length > 6 ? [...paths.slice(0, 5), `${paths.length - 5} more`] : paths;
  return [`Unknown to this version, so kept but not used: ${listOf(shown)}.`];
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
    grades: resolveGrades(file),
  };
  return { design, warnings: [...checkZones(design), ...unknownFieldWarnings(unknownPaths)] };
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
  const decoded = decodeJson(bytes);
  const { design, warnings } = designFromJson(decoded.json);
  return { design, warnings: [...decoded.warnings, ...warnings] };
}
