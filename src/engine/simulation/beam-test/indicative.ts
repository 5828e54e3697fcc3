import { DEFAULT_SPAN_TO_DEPTH } from '../../../model/design';
import { amount } from '../../../model/format';
import { resolveLayup, type Layup } from '../../../model/layup';
import { CHARACTERISTIC_TO_ALLOWABLE } from '../../../model/standards/d3737';
import { REFERENCE_DEPTH } from '../../../model/standards/en14080-classes';
import { VIRTUAL_TEST_BIAS } from '../../../model/virtual-test-bias';
import {
  LOADING_FACTORS,
  STANDARD_BEAM,
  VOLUME_EXPONENT,
  volumeEffect,
} from '../../methods/d3737/size';
import { highestClass } from '../../methods/en14080/classes';
import { isAsymmetricCombined, isHomogeneous } from '../../methods/en14080/composite';
import { MODULUS_FACTOR } from '../../methods/en14080/formulas';
import { apparentModulus, sectionOf } from '../../section/section';
import { fromDesign, fromStep, given, step } from '../../working/build';
import type { Step } from '../../working/types';
import { cellsIn } from './model';

export const BIAS_NOTE = `Against five published test series the model runs about ${VIRTUAL_TEST_BIAS.results} % above the results, and ${VIRTUAL_TEST_BIAS.characteristic} % above their characteristic values, on which classes rest.`;

/**
 * The test on which a class rests: third-point load over 18 times the depth. Nothing if that is
 * the design's own test.
 */
export function classTestOf(layup: Layup): Layup | undefined {
  const standard = resolveLayup({ ...layup.design, span: undefined, loading: 'third-point' });
  const same = layup.loading === standard.loading && cellsIn(layup.span) === cellsIn(standard.span);
  return same ? undefined : { ...layup, span: standard.span, loading: standard.loading };
}

export interface IndicativeClass {
  readonly name: string | null;
  readonly steps: readonly Step[];
}

/** `retested` is the 5 % value in the class's test, where that is not the design's own. */
export function indicativeClass(
  layup: Layup,
  p05: Step<number>,
  retested: number | undefined,
): IndicativeClass {
  const inClassTest =
    retested === undefined
      ? p05
      : step({
          id: 'class-test-p05',
          label: '5 % value under third-point load',
          symbol: 'f_{m,05,3}',
          value: retested,
          quantity: 'stress',
          clause: p05.clause,
          estimated: p05.estimated,
          note: `A class rests on third-point load over ${DEFAULT_SPAN_TO_DEPTH} times the depth, so the same beams are tested again that way.`,
        });
  const strength = step({
    id: 'indicative-fmgk',
    label: `5 % value at a depth of ${amount(REFERENCE_DEPTH, 'length')}`,
    symbol: 'f_{m,g,05}',
    value: inClassTest.value * (layup.depth / REFERENCE_DEPTH) ** 0.1,
    quantity: 'stress',
    clause: 'ISO/TR 19623 Formula 2, without its limits',
    formula: 'f * (h / h0) ^ 0.1',
    inputs: {
      f: fromStep(inClassTest),
      h: fromDesign('h', layup.depth, 'length'),
      h0: given('h_{ref}', REFERENCE_DEPTH, 'length', 'published', 'ISO/TR 19623 4.1.2'),
    },
  });
  const E = apparentModulus(layup.width, sectionOf(layup));
  const modulus = step({
    id: 'indicative-E',
    label: 'Mean modulus for the class',
    symbol: 'E_{0,g,mean}',
    value: MODULUS_FACTOR * E,
    quantity: 'modulus',
    clause: 'ISO/TR 19623 Table 6',
    formula: `${MODULUS_FACTOR} * E`,
    inputs: { E: given('E', E, 'modulus', 'calculated', 'EI / I of the transformed section') },
  });
  const values = { fmgk: strength.value, E0gmean: modulus.value };
  const met = highestClass(values, isHomogeneous(layup.bands));
  const name = met ? met.name + (isAsymmetricCombined(layup.bands) ? 'a' : '') : null;
  const verdict = step({
    id: 'indicative-class',
    label: 'Indicative GL class',
    value: name ?? 'No class',
    quantity: 'ratio',
    clause: 'ISO/TR 19623 Tables 4 and 5',
    inputs: { f: fromStep(strength), E: fromStep(modulus) },
    note: `By bending strength and stiffness alone; it is not a classification. ${BIAS_NOTE}`,
  });
  return {
    name,
    steps: [...(inClassTest === p05 ? [] : [inClassTest]), strength, modulus, verdict],
  };
}

/** The 5 % value moved to D3737's standard beam. The model has no width effect, so none is undone. */
export function indicativeFbx({ depth, span, loading }: Layup, p05: Step<number>): Step<number> {
  const size = volumeEffect(STANDARD_BEAM.width, depth, span, VOLUME_EXPONENT);
  const loadingFactor = LOADING_FACTORS[loading];
  return step({
    id: 'indicative-Fbx',
    label: 'Indicative',
    symbol: 'F_{bx}',
    value: p05.value / (size * loadingFactor * CHARACTERISTIC_TO_ALLOWABLE),
    quantity: 'stress',
    clause: 'ASTM D3737 8.5, Eq 12 without its cap',
    formula: `f / (${CHARACTERISTIC_TO_ALLOWABLE} * k * (d0 * L0 / (d * L)) ^ (1 / ${VOLUME_EXPONENT}))`,
    inputs: {
      f: fromStep(p05),
      k: given('C_{load}', loadingFactor, 'ratio', 'published', 'ASTM D3737 Table 9'),
      d: fromDesign('d', depth, 'length'),
      L: fromDesign('L', span, 'span'),
      d0: given('d_{0}', STANDARD_BEAM.depth, 'length', 'published', 'ASTM D3737 8.5'),
      L0: given('L_{0}', STANDARD_BEAM.span, 'span', 'published', 'ASTM D3737 8.5'),
    },
    note: `The 5 % value moved to the standard beam and divided by ${CHARACTERISTIC_TO_ALLOWABLE}; it is not a design value. ${BIAS_NOTE}`,
  });
}
