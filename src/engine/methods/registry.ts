import type { Layup } from '../../model/layup';
import { sectionOf, type Section } from '../section/section';
import { asnzs1328 } from './asnzs1328';
import { d3737 } from './d3737';
import { en14080 } from './en14080';
import { research } from './research';

/** The closed-form methods, by their key in the result JSON. */
const METHODS = { en14080, d3737, asnzs1328, research };

export type MethodKey = keyof typeof METHODS;

export type Analysis = { readonly section: Section } & {
  readonly [Key in MethodKey]: ReturnType<(typeof METHODS)[Key]>;
};

export function analyzeLayup(layup: Layup): Analysis {
  const results = Object.entries(METHODS).map(([key, method]) => [key, method(layup)]);
  return { section: sectionOf(layup), ...Object.fromEntries(results) } as Analysis;
}
