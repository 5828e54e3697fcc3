// The length effect (4.5, X1.3) and the laminating effect (X1.5) on a board's tension strength.
import { gradeNumber } from '../../../core/grade-fields';
import type { Band, Layup } from '../../../core/layup';
import { fromInches, inches, toPsi } from '../../../core/units';
import { dimensions, fromDesign, given, step, type Term } from '../../../core/working/build';
import { formula } from '../../../core/working/formula';
import type { Step } from '../../../core/working/types';
import type { Lamstock } from '../inputs';
import { lamstockOf, lamstockProvenance, STANDARD_LENGTH } from '../lamstock';
import { meanOf } from '../variables';

const loadSpan = formula<'L'>({
  label: 'Load span',
  symbol: 'L_{load}',
  quantity: 'span',
  clause: 'X1.3.2',
  text: 'L / 3',
  note: 'The length between the two loads, where the moment is highest.',
});

export const loadSpanOf = (layup: Layup): number => loadSpan({ L: layup.span });

export const loadSpanStep = (layup: Layup): Step<number> =>
  loadSpan.step(dimensions(layup, 'L'), { id: 'loadSpan' });

/** Later breaks lie within 2 ft of the first (X1.3.3). A shorter load span stays as it is. */
const resetLengthOf = (layup: Layup): number => Math.min(fromInches(inches(24)), loadSpanOf(layup));

/** Moves a strength from the length L1 to the length L2. */
const LENGTH_EFFECT = 'UTS * (L1 / L2)^0.14';

const atLength = formula<'UTS' | 'L1' | 'L2'>({
  label: 'Mean tension strength at 8 ft',
  symbol: 'UTS_{8}',
  quantity: 'stress',
  clause: 'Eq X1.7',
  text: LENGTH_EFFECT,
});

const laminatingFactor = formula<'UTS'>({
  label: 'Laminating factor',
  symbol: 'λ',
  quantity: 'ratio',
  clause: 'Eq X1.9',
  text: 'max(1, 1.41 - 0.000073 * UTS)',
  units: 'US',
});

/** A band's timber as the model takes it. */
export interface Stock {
  readonly lamstock: Lamstock;
  readonly testLength: number;
  readonly boardLength: number;
  readonly laminatingFactor: number;
  /** These move a strength from the test length to the load span, and to the length after a break. */
  readonly spanFactor: number;
  readonly resetFactor: number;
}

export function stockOf(layup: Layup, band: Band): Stock {
  const lamstock = lamstockOf(band);
  const L1 = lamstock.testLength ?? STANDARD_LENGTH;
  const standardUTS = atLength({ UTS: meanOf(lamstock.UTS), L1, L2: STANDARD_LENGTH });
  return {
    lamstock,
    testLength: L1,
    boardLength: gradeNumber(band.grade, 'boardLength'),
    laminatingFactor:
      layup.design.d7199?.laminatingFactor ?? laminatingFactor({ UTS: toPsi(standardUTS) }),
    spanFactor: atLength({ UTS: 1, L1, L2: loadSpanOf(layup) }),
    resetFactor: atLength({ UTS: 1, L1, L2: resetLengthOf(layup) }),
  };
}

/** The working from a band's mean tension strength as tested to its strength in the beam. */
export function adjustmentSteps(layup: Layup, band: Band, UTS: Step<number>): Step[] {
  const { testLength } = stockOf(layup, band);
  const { origin, source } = lamstockProvenance(band.grade, 'testLength');
  const tested = {
    UTS,
    L1: given('L_{test}', testLength, 'length', origin, `${band.grade.id}: ${source}`),
  };
  const standard = atLength.step(
    { ...tested, L2: given('L_{8}', STANDARD_LENGTH, 'length', 'published', 'X1.3.1') },
    { id: `${UTS.id}.standard` },
  );
  const entered = layup.design.d7199?.laminatingFactor;
  const use = {
    id: `${UTS.id}.factor`,
    note: 'It raises the boards’ tension strength, not the joints’.',
  };
  const factor =
    entered === undefined
      ? laminatingFactor.step({ UTS: standard }, use)
      : step({
          ...use,
          label: 'Laminating factor',
          symbol: 'λ',
          value: entered,
          quantity: 'ratio',
          clause: '4.7.1',
          inputs: { factor: fromDesign('λ', entered, 'ratio') },
        });
  const inBeam = (key: string, label: string, clause: string, L2: Term): Step =>
    step({
      id: `${UTS.id}.${key}`,
      label,
      symbol: `UTS_{${key}}`,
      quantity: 'stress',
      clause,
      formula: `factor * ${LENGTH_EFFECT}`,
      inputs: { factor, ...tested, L2 },
    });
  const resetSource = 'X1.3.3: 2 ft, or the load span if shorter';
  const reset = given('L_{reset}', resetLengthOf(layup), 'length', 'published', resetSource);
  return [
    ...(entered === undefined ? [standard] : []),
    factor,
    inBeam('span', 'Mean strength over the load span', 'X1.3.2', loadSpanStep(layup)),
    inBeam('reset', 'Mean strength after the first break', 'X1.3.3', reset),
  ];
}
