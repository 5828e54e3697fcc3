import type { Grade } from '../core/grade';
import { InputError } from '../core/input-error';
import { LIMITS } from '../core/limits';
import { BACKUP_FORMAT } from './design-file/format';
import { gradeFromJson } from './design-file/read';
import { block, listOfRule, oneOf, type Rule } from '../core/validation/rules';
import { checkSize, CONTAINER_DEPTH, readJson } from './json';
import { isJsonObject, type JsonObject } from '../core/validation/json-value';
import { datedDesignFromJson, datedDesignToJson, type DatedDesign } from './storage/records';
import { currentVersion, migrate, type Migrations } from './versions';

const BACKUP_MIGRATIONS: Migrations = [];
const MAX_BYTES = 20_000_000;
const MAX_DESIGNS = 5000;

export interface BackedUpDesign extends DatedDesign {
  /** Its place in My designs, by which a stored value can name it. Release 1 wrote none. */
  readonly key?: string;
}

interface Backup {
  readonly designs: readonly BackedUpDesign[];
  readonly grades: readonly Grade[];
  /** What the user entered outside designs, by name. Whoever uses a value checks it. */
  readonly values: JsonObject;
}

interface OpenedBackup extends Backup {
  /** Among them, each entry that could not be read. The rest of the backup still counts. */
  readonly warnings: readonly string[];
}

const readLater: Rule = () => {};

const BACKUP_RULE = block(
  {
    format: oneOf([BACKUP_FORMAT]),
    designs: listOfRule(readLater, MAX_DESIGNS),
    grades: listOfRule(readLater, LIMITS.maxGrades),
  },
  ['format', 'designs', 'grades'],
);

export function writeBackup({ designs, grades, values }: Backup): string {
  const backup = {
    format: BACKUP_FORMAT,
    version: currentVersion(BACKUP_MIGRATIONS),
    designs: designs.map((dated) => ({ key: dated.key, ...datedDesignToJson(dated) })),
    grades,
    values,
  };
  return `${JSON.stringify(backup)}\n`;
}

export function checkBackupSize(bytes: number): void {
  checkSize(bytes, MAX_BYTES, 'The backup');
}

function designFromEntry(json: unknown): BackedUpDesign {
  const key = isJsonObject(json) && typeof json.key === 'string' ? json.key : undefined;
  return { ...datedDesignFromJson(json), key };
}

function backupFromJson(json: JsonObject): OpenedBackup {
  if (json.format !== BACKUP_FORMAT) {
    throw new InputError(`This is not a backup: its format must be "${BACKUP_FORMAT}".`);
  }
  const backup = migrate(json, BACKUP_MIGRATIONS);
  BACKUP_RULE(backup, '', []);
  const warnings: string[] = [];
  const readEach = <Entry>(key: string, read: (entry: unknown) => Entry): Entry[] =>
    (backup[key] as unknown[]).flatMap((entry, index) => {
      try {
        return [read(entry)];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warnings.push(`${key}[${index}] was left out: ${error.message}`);
        return [];
      }
    });
  const designs = readEach('designs', designFromEntry);
  const values = isJsonObject(backup.values) ? backup.values : {};
  return { designs, grades: readEach('grades', gradeFromJson), values, warnings };
}

export function readBackup(bytes: Uint8Array): OpenedBackup {
  checkBackupSize(bytes.length);
  return readJson(bytes, backupFromJson, CONTAINER_DEPTH);
}
