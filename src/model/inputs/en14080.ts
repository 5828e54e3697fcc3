import { numberField, type Field } from '../field';

export interface En14080Options {
  /** Resawn glulam: the number of parts, 2 or 3. Absent: not resawn. */
  readonly resawnParts?: number;
}

export const EN14080_OPTION_FIELDS: readonly Field[] = [
  numberField('en14080.resawnParts', 'Resawn into parts', 'count', [2, 3], { integer: true }),
];
