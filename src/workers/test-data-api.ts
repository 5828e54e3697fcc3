import {
  evaluate,
  evaluateGrades,
  overviewOf,
  type GradeResult,
  type Overview,
} from '../test-data/evaluate';
import { templateOf } from '../test-data/evaluate';
import type { Evaluation, Prediction, Study, Template } from '../core/contracts/evaluator';
import { hasNumber } from '../files/table/cells';
import { DecimalMarkError } from '../files/table/column';
import { extract, type Extracted, type Extraction } from '../files/table/extract';
import { checkTableSize } from '../files/table/limits';
import { overrule, type Overruled } from '../files/table/overrule';
import { readSheets, visibleSheets } from '../files/table/read';
import { reviewOf, type Review, type ReviewQuery } from '../files/table/review';
import { profilesOf, type ColumnProfile } from '../files/table/suggest';
import { tableOf } from '../files/table/table';
import type { Delimiter, Row, Sheet, SkippedRow, Table } from '../files/table/types';
import type { Design } from '../core/design';
import { InputError } from '../core/input-error';
import { resolveLayup } from '../core/layup';
import { type Settings } from '../core/contracts/test-kind';
import { MADE_UP_TITLE } from '../core/test-data/made-up';
import { exampleBoards } from '../plant/sort/example';
import { SORTING, type KindId } from '../test-data/kinds';
import { kindAsGiven } from '../test-data/variants';

/** A file or pasted text, and how to read it. What is absent is found out. */
export interface Source {
  /** Tells one content from another, so that the worker parses it once. */
  readonly id: number;
  readonly name: string;
  readonly content: Blob;
  readonly delimiter?: Delimiter;
  readonly sheet?: number;
  readonly headerRow?: number;
}

export interface Preview {
  readonly sheets: readonly string[];
  readonly sheet: number;
  readonly delimiter?: Delimiter;
  readonly headerRow: number;
  readonly columns: readonly ColumnProfile[];
  readonly rowCount: number;
  readonly firstRows: readonly Row[];
  /** It still has a template's title. */
  readonly madeUp: boolean;
}

export interface Request extends Extraction {
  readonly kind: KindId;
  readonly settings: Settings;
  readonly overruled?: Overruled;
  readonly design?: Design;
  readonly prediction?: Prediction;
}

/** The fate of every row. */
export interface Account {
  readonly used: number;
  readonly filteredOut: number;
  readonly skipped: number;
  readonly gaps: number;
  readonly suspect: number;
  /** The first of the skipped rows and the gaps, the suspect ones before the rest. */
  readonly listed: readonly Omission[];
  readonly notes: readonly string[];
}

export interface Omission extends SkippedRow {
  /** The rest of the row is used. */
  readonly cellOnly: boolean;
}

export interface Refusal {
  readonly problem: string;
  readonly asksDecimalMark: boolean;
}

export function refusalFor(error: unknown): Refusal {
  if (!(error instanceof InputError)) throw error;
  return { problem: error.message, asksDecimalMark: error instanceof DecimalMarkError };
}

export type Outcome =
  | Refusal
  | {
      readonly account: Account;
      /** Of all rows together. */
      readonly evaluation: Evaluation;
      /** Empty unless a column divides the rows into several grades. */
      readonly grades: readonly GradeResult[];
      readonly overview: Overview;
    };

const PREVIEW_ROWS = 6;
const MOST_LISTED = 200;

let parsed: { readonly key: string; readonly sheets: [Sheet, ...Sheet[]] } | undefined;
let shaped:
  | { readonly sheet: Sheet; readonly headerRow?: number; readonly table: Table }
  | undefined;

/** The visible sheet with the most rows of numbers, which a long cover sheet is not. */
function fullestOf(sheets: readonly [Sheet, ...Sheet[]]): Sheet {
  if (sheets.length === 1) return sheets[0];
  const visible = visibleSheets(sheets);
  const counts = visible.map(({ rows }) => rows.filter(hasNumber).length);
  return visible[counts.indexOf(Math.max(...counts))] ?? sheets[0];
}

export async function open(
  source: Source,
  onProgress?: (fraction: number) => void,
): Promise<{ sheets: Sheet[]; sheet: Sheet; table: Table }> {
  const { id, content, delimiter, headerRow } = source;
  const key = JSON.stringify([id, delimiter]);
  if (parsed?.key !== key) {
    parsed = shaped = undefined;
    checkTableSize(content.size);
    const bytes = await content.arrayBuffer().catch(() => {
      throw new InputError(
        'The file could not be read. It may have been moved or changed: choose it again.',
      );
    });
    parsed = { key, sheets: await readSheets(new Uint8Array(bytes), { delimiter, onProgress }) };
  }
  const { sheets } = parsed;
  const sheet = sheets[source.sheet ?? -1] ?? fullestOf(sheets);
  if (shaped?.sheet !== sheet || shaped.headerRow !== headerRow) {
    shaped = { sheet, headerRow, table: tableOf(sheet, headerRow) };
  }
  return { sheets, sheet, table: shaped.table };
}

function omissionsOf({ skipped, gaps }: Extracted): Omission[] {
  return [
    ...skipped.map((row) => ({ ...row, cellOnly: false })),
    ...gaps.map((row) => ({ ...row, cellOnly: true })),
  ].sort((a, b) => Number(b.suspect) - Number(a.suspect) || a.row - b.row);
}

export function accountOf(data: Extracted): Account {
  const omissions = omissionsOf(data);
  return {
    used: data.rows.length,
    filteredOut: data.filteredOut,
    skipped: data.skipped.length,
    gaps: data.gaps.length,
    suspect: omissions.filter((row) => row.suspect).length,
    listed: omissions.slice(0, MOST_LISTED),
    notes: data.notes,
  };
}

let chosen: { readonly table: Table; readonly key: string; readonly data: Extracted } | undefined;

/** Remembered, since most settings leave the rows as they are. */
export function choose(
  { sheet, table }: { sheet: Sheet; table: Table },
  { kind, settings, mapping, filters, groupBy, decimal, overruled }: Request,
): { data: Extracted } {
  const extraction = { mapping, filters, groupBy, decimal };
  const key = JSON.stringify([kind, settings.mode, settings.given, extraction, overruled]);
  if (chosen?.table !== table || chosen.key !== key) {
    chosen = {
      table,
      key,
      data: extract(overrule(table, sheet, overruled), kindAsGiven(kind, settings), extraction),
    };
  }
  return chosen;
}

const overviews = new WeakMap<Study['data'], Overview>();

/** Remembered too, unless the stresses depend on the sizes that are entered. */
function overviewFor(kind: KindId, study: Study): Overview {
  const overview = overviews.get(study.data) ?? overviewOf(kind, study);
  if (study.settings.given !== 'load') overviews.set(study.data, overview);
  return overview;
}

export const testDataApi = {
  template: (kind: KindId): Template => (kind === SORTING ? exampleBoards() : templateOf(kind)),

  async preview(source: Source, onProgress?: (fraction: number) => void): Promise<Preview> {
    const { sheets, sheet, table } = await open(source, onProgress);
    return {
      sheets: sheets.map(({ name, hidden }) => (hidden ? `${name} (hidden)` : name)),
      sheet: sheets.indexOf(sheet),
      delimiter: table.delimiter,
      headerRow: table.headerRow,
      columns: profilesOf(table),
      rowCount: table.rows.length,
      firstRows: table.rows.slice(0, PREVIEW_ROWS).map(({ number, cells }) => ({ number, cells })),
      madeUp: sheet.rows[0]?.cells[0] === MADE_UP_TITLE,
    };
  },

  async evaluate(source: Source, request: Request): Promise<Outcome> {
    const { kind, settings, design, prediction } = request;
    const opened = await open(source);
    try {
      const { data } = choose(opened, request);
      const study = { data, settings, prediction, layup: design && resolveLayup(design) };
      return {
        account: accountOf(data),
        evaluation: evaluate(kind, study),
        grades: evaluateGrades(kind, study),
        overview: overviewFor(kind, study),
      };
    } catch (error) {
      return refusalFor(error);
    }
  },

  async review(source: Source, request: Request, query: ReviewQuery): Promise<Review> {
    const opened = await open(source);
    const { data } = choose(opened, request);
    return reviewOf(opened.sheet, opened.table, data, request.overruled ?? {}, query);
  },

  /** All of them, where the account lists only the first. */
  async omissions(source: Source, request: Request): Promise<Omission[]> {
    return omissionsOf(choose(await open(source), request).data);
  },
};
