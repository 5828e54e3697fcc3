import { JOINT_FIELD } from '../core/grade-fields';
import { isReinforcement } from '../core/grade';
import { InputError } from '../core/input-error';
import { LIMITS } from '../core/limits';
import { MAX_STOCK_ROWS, TARGET_FIELDS } from '../core/optimize-settings';
import {
  MAX_PRODUCTS,
  PLANT_FIELDS,
  PRODUCT_FIELDS,
  SUPPLY_FIELDS,
  type Plant,
} from '../core/plant';
import { isJsonObject, quote, type JsonObject } from '../core/validation/json-value';
import { block, fieldRules, listOfRule, text } from '../core/validation/rules';
import { PLANT_FORMAT } from './design-file/format';
import { resolveGrades, wrongFormat } from './design-file/read';
import { GRADE_RULE, gradeId } from './design-file/schema';
import { unknownFieldWarnings } from './design-file/warnings';
import { checkSize, readJson } from './json';
import { currentVersion, migrate, type Migrations } from './versions';

export const PLANT_EXTENSION = '.plant.json';

/** To change the format, append a step here and add a sample of the new version to fixtures/. */
const PLANT_MIGRATIONS: Migrations = [];

const supplyRow = block(
  { grade: gradeId, ...fieldRules([...Object.values(SUPPLY_FIELDS), JOINT_FIELD]) },
  ['grade', 'price'],
);

const target = block({
  class: text,
  ...fieldRules(Object.entries(TARGET_FIELDS).map(([path, field]) => ({ ...field, path }))),
});

const product = block({ name: text, target, ...fieldRules(Object.values(PRODUCT_FIELDS)) }, [
  'target',
  'width',
  'laminations',
  'volume',
]);

const PLANT_RULE = block(
  {
    name: text,
    ...fieldRules(Object.values(PLANT_FIELDS)),
    supply: listOfRule(supplyRow, MAX_STOCK_ROWS),
    products: listOfRule(product, MAX_PRODUCTS),
    grades: listOfRule(GRADE_RULE, LIMITS.maxGrades),
  },
  ['laminationThickness', 'supply', 'products'],
);

export interface OpenedPlant {
  readonly plant: Plant;
  readonly warnings: readonly string[];
}

export function plantFromJson(json: unknown): OpenedPlant {
  if (!isJsonObject(json)) throw new InputError(`A plant must be a block, not ${quote(json)}.`);
  if (json.format !== PLANT_FORMAT) throw wrongFormat('plant', json.format, PLANT_FORMAT);
  const { format: _format, version: _version, ...fields } = migrate(json, PLANT_MIGRATIONS);
  const unknownPaths: string[] = [];
  PLANT_RULE(fields, '', unknownPaths);
  const file = fields as unknown as Omit<Plant, 'name' | 'grades'> & Partial<Plant>;
  const grades = resolveGrades(file.grades, { supply: file.supply });
  for (const [row, { grade: id }] of file.supply.entries()) {
    if (!grades.some((grade) => grade.id === id && isReinforcement(grade))) continue;
    throw new InputError(`supply[${row}].grade is ${quote(id)}: reinforcement, not timber.`);
  }
  return { plant: { name: '', ...file, grades }, warnings: unknownFieldWarnings(unknownPaths) };
}

/** It defines every grade, so no later catalog can change the plant. */
export function plantToJson({ grades, ...rest }: Plant): JsonObject {
  return { format: PLANT_FORMAT, version: currentVersion(PLANT_MIGRATIONS), ...rest, grades };
}

export function checkPlantSize(bytes: number): void {
  checkSize(bytes, LIMITS.maxDesignBytes, 'The plant file');
}

export function readPlantFile(bytes: Uint8Array): OpenedPlant {
  checkPlantSize(bytes.length);
  return readJson(bytes, plantFromJson);
}

export function writePlantFile(plant: Plant): string {
  return `${JSON.stringify(plantToJson(plant), null, 2)}\n`;
}
