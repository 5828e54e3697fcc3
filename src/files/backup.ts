import type { Grade } from '../model/grade';
import { InputError } from '../model/input-error';
import { LIMITS } from '../model/limits';
import { BACKUP_FORMAT } from './design-file/format';
import { gradeFromJson } from './design-file/read';
import { block, listOfRule, oneOf, type Rule } from './design-file/rules';
import { checkSize, CONTAINER_DEPTH, decodeJson, type JsonObject } from './json';
import { datedDesignFromJson, datedDesignToJson, type DatedDesign } from './storage/records';
import { currentVersion, migrate, type Migrations } from './versions';

const BACKUP_MIGRATIONS: Migrations = [];
const MAX_BYTES = 20_000_000;
const MAX_DESIGNS = 5000;

interface Backup {
  readonly designs: readonly DatedDesign[];
  readonly grades: readonly Grade[];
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

export function writeBackup({ designs, grades }: Backup): string {
  const backup = {
    format: BACKUP_FORMAT,
    version: currentVersion(BACKUP_MIGRATIONS),
    designs: designs.map(datedDesignToJson),
    grades,
  };
  return `${JSON.stringify(backup)}\n`;
}

export function checkBackupSize(bytes: number): void {
  checkSize(bytes, MAX_BYTES, 'The backup');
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
  const designs = readEach('designs', datedDesignFromJson);
  return { designs, grades: readEach('grades', gradeFromJson), warnings };
}

export function readBackup(bytes: Uint8Array): OpenedBackup {
  checkBackupSize(bytes.length);
  const decoded = decodeJson(bytes, CONTAINER_DEPTH);
  const backup = backupFromJson(decoded.json);
  return { ...backup, warnings: [...decoded.warnings, ...backup.warnings] };
}
