import { amount } from '../../../model/format';
import type { Layup } from '../../../model/layup';
import type { Quantity } from '../../../model/units';
import { depthInput } from '../../section/section-steps';
import { fromDesign, fromStep, given, step } from '../../working/build';
import type { Input, Step } from '../../working/types';
import { clauseOf } from '../iso-tr-19623';
import { propertyStep, type MainSteps, type ValueSet } from './properties';
import { afterResawing, RESAWN_LIMITS, type Resawing } from './resawn';

const CLAUSE = clauseOf('4.5');
const LOSS = 'Loss from resawing';

export function resawnGeometrySteps(layup: Layup, { parts, partWidth }: Resawing): Step[] {
  const entered = layup.design.en14080?.resawnWidth !== undefined;
  const least = `At least ${amount(RESAWN_LIMITS.minWidth, 'length')}.`;
  const width = step({
    id: 'resawn.width',
    label: 'Width of a part',
    symbol: 'b_{s}',
    value: partWidth,
    quantity: 'length',
    clause: CLAUSE,
    formula: entered ? undefined : 'b / n',
    inputs: entered
      ? { bs: fromDesign('b_{s}', partWidth, 'length') }
      : { b: fromDesign('b', layup.width, 'length'), n: fromDesign('n', parts, 'count') },
    note: entered
      ? least
      : `${least} This allows nothing for the saw: enter the finished width if it is close.`,
  });
  const slenderness = step({
    id: 'resawn.slenderness',
    label: 'Depth over width of a part',
    value: layup.depth / partWidth,
    quantity: 'ratio',
    clause: CLAUSE,
    formula: 'h / bs',
    inputs: { h: depthInput(layup), bs: fromStep(width) },
    note: `At most ${RESAWN_LIMITS.maxDepthToWidth}.`,
  });
  return [width, slenderness];
}

function lossInput(symbol: string, value: number, quantity: Quantity, entered: boolean): Input {
  return entered
    ? fromDesign(symbol, value, quantity)
    : given(
        symbol,
        value,
        quantity,
        'estimated',
        'From one published case, GL 30 to GL 28s (Swedish Wood)',
      );
}

export function bendingLossInput({ design }: Layup, { bendingLoss }: Resawing): Input {
  return lossInput(
    'Δf_{m}',
    bendingLoss,
    'stress',
    design.en14080?.resawnBendingLoss !== undefined,
  );
}

/** The main values less the loss. The densities stay. */
export function resawnSteps(
  set: ValueSet,
  layup: Layup,
  glued: MainSteps,
  resawing: Resawing,
): MainSteps {
  const options = layup.design.en14080;
  const values = afterResawing(
    {
      fmgk: glued.fmgk.value,
      ft0gk: glued.ft0gk.value,
      fc0gk: glued.fc0gk.value,
      E0gmean: glued.E0gmean.value,
    },
    resawing,
  );
  const less = (key: 'fmgk' | 'E0gmean', loss: Input): Step<number> =>
    propertyStep(set, key, {
      value: values[key],
      clause: LOSS,
      formula: 'glued - loss',
      inputs: { glued: fromStep(glued[key]), loss },
    });
  const fmgk = less('fmgk', bendingLossInput(layup, resawing));
  const inProportion = (key: 'ft0gk' | 'fc0gk'): Step<number> =>
    propertyStep(set, key, {
      value: values[key],
      clause: LOSS,
      formula: 'glued * (after / before)',
      inputs: {
        glued: fromStep(glued[key]),
        after: { ...fromStep(fmgk), symbol: 'f_{m,s,k}' },
        before: fromStep(glued.fmgk),
      },
      note: 'Taken to fall in proportion to the bending strength.',
    });
  return {
    ...glued,
    fmgk,
    ft0gk: inProportion('ft0gk'),
    fc0gk: inProportion('fc0gk'),
    E0gmean: less(
      'E0gmean',
      lossInput('ΔE', resawing.modulusLoss, 'modulus', options?.resawnModulusLoss !== undefined),
    ),
    E0g05: undefined,
  };
}
