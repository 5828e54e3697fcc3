// The working of the strength and stiffness that a run gives (4.9).
import { formatNumber, formatPercent } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import type { Maybe } from '../../../core/lists';
import { dimensions, fromDesign, step, type Term } from '../../../core/working/build';
import type { GroupDraft, TableDraft } from '../../../core/working/detail';
import type { Step } from '../../../core/working/types';
import {
  reinforcementRatio,
  reinforcementRatios,
  type ReinforcedSide,
} from '../tables/reinforcement';
import { loadSpanStep } from './adjustments';
import { allowableStress } from './allowable';
import { scatterSteps } from './scatter';
import { KEPT_WITHIN } from './shortest-plate';
import { shearStress } from './range';
import { timberDepthOf } from './sample';
import { aboveBumper, gain, type Statistics, type Strength } from './statistics';

/** Whether the strengths, and the moduli, rest on an estimate. */
export interface Estimated {
  readonly strength: boolean;
  readonly stiffness: boolean;
}

function howTheLimitIsFound({ rank, ascending }: Strength): string {
  const beams = formatNumber(ascending.length, 0);
  return rank === undefined
    ? `From a lognormal law fitted to ${beams} simulated beams.`
    : `Beam ${formatNumber(rank, 0)} of ${beams}, counted from the weakest. With 75 % confidence, 95 % of beams are stronger; no distribution is assumed.`;
}

type Labels = readonly [id: string, label: string, symbol: string | undefined, clause: string];

/** Makes the steps of values that are read from the run, and so have no formula. */
const fromRun =
  (quantity: Step['quantity'], estimated: boolean) =>
  ([id, label, symbol, clause]: Labels, value: number, note?: string): Step<number> =>
    step({ id, label, symbol, clause, value, quantity, estimated, note });

/** `d` is the depth of the section that has this strength. */
function momentStep(
  named: Pick<Step, 'id' | 'label' | 'symbol'>,
  MOR: Term,
  b: Term,
  d: Term,
): Step<number> {
  const formula = 'MOR * b * d^2 / 6';
  return step({ ...named, quantity: 'moment', clause: 'Eq 4', formula, inputs: { MOR, b, d } });
}

const gainStep = (id: string, label: string, clause: string, after: Term, before: Term): Step =>
  gain.step({ after, before }, { id, label, clause });

function ratioStep({ side, thickness, effectiveDepth, range }: ReinforcedSide): Step {
  const limits =
    range &&
    ` Table 3 gives ${formatPercent(range.min, 2)} to ${formatPercent(range.max, 2)} for this modulus.`;
  return reinforcementRatio.step(
    {
      t: fromDesign('t_{r}', thickness, 'length'),
      d: fromDesign('d_{r}', effectiveDepth, 'length'),
    },
    {
      id: `ratio.${side}`,
      label: `Reinforcement ratio, ${side} side`,
      symbol: side === 'tension' ? 'ρ' : 'ρ′',
      note: `d_{r} runs from the centroid of the reinforcement to the opposite face.${limits ?? ''}`,
    },
  );
}

function bumperGroup(
  { bumper }: Statistics,
  { strength, stiffness }: Estimated,
): Maybe<GroupDraft> {
  if (!bumper) return undefined;
  const { MOR, MOE, breaks } = bumper;
  const [stress, share] = [fromRun('stress', strength), fromRun('share', strength)];
  const modulus = fromRun('modulus', stiffness);
  const limit = `The highest stress on the gross section up to the bumper’s break. ${howTheLimitIsFound(MOR)}`;
  const steps = [
    stress(['bumperMOR5', 'Bumper breaks', 'MOR_{BL5%}', '4.9.2.2'], MOR.LTL, limit),
    stress(['meanBumperMOR', 'Bumper breaks, mean', 'MOR_{BL}', '4.9.2.2'], MOR.mean),
    share(
      ['bumperBreaks', 'Beams whose bumper breaks', undefined, '4.9.3.2'],
      breaks,
      'A beam whose bumper holds to the end counts with its own MOR.',
    ),
    modulus(
      ['meanMOEAfterBumper', 'Stiffness, bumper lost', 'MOE_{BL}', '4.9.3.1'],
      MOE,
      'The elastic EI without the bumper, over the full section’s b d^{3} / 12.',
    ),
  ];
  return { title: 'Bumper lamination', steps };
}

function cutOffGroups({ cutOff }: Statistics, { strength }: Estimated): GroupDraft[] {
  if (!cutOff) return [];
  const { share, fullLength, shortestPlate, ends } = cutOff;
  const stress = fromRun('stress', strength);
  const steps = [
    fromRun('share', strength)(
      ['cutOffShare', 'Beams that fail at a plate’s end', undefined, '4.8.1'],
      share,
      'In the timber at the end or beyond it, or in the bond.',
    ),
    stress(
      ['fullLengthMOR5', 'Ultimate, with plates of full length', undefined, '4.9.2.1'],
      fullLength.MOR.LTL,
    ),
    stress(
      ['fullLengthFirstBreak', 'First break, with plates of full length', undefined, 'X1.1.4'],
      fullLength.firstBreak.LTL,
    ),
    shortestPlate !== undefined &&
      fromRun('span', strength)(
        ['shortestPlate', 'Shortest plate of full strength', undefined, '4.8.1'],
        shortestPlate,
        `The least length that keeps both of these values within ${formatPercent(KEPT_WITHIN, 1)}.`,
      ),
  ];
  return [{ title: 'Reinforcement that stops short', steps }, ...ends.map((end) => end.working)];
}

/** The same boards without and with the plates, each row on one basis. */
export function beforeAndAfter({ breaksEarly }: Statistics): TableDraft {
  const leadingGain = breaksEarly ? 'firstBreakGain' : 'gain';
  const rows = [
    ['First break', 'unreinforcedFirstBreak', 'firstBreakMOR5', 'firstBreakGain'],
    ['Ultimate', 'unreinforcedMOR5', 'MOR5', 'gain'],
    ['Allowable F_{bx}', 'unreinforcedFbx', 'Fbx', leadingGain],
  ];
  return {
    id: 'beforeAndAfter',
    title: 'Without and with the reinforcement',
    columns: ['Plates', 'Without', 'With', 'Gain'],
    rows: rows.map(([label = '', ...ids]) => [label, ...ids.map((id) => ({ step: id }))]),
    note: 'Both by this model, which rates plain timber differently from the other cards.',
  };
}

export function resultGroups(
  layup: Layup,
  statistics: Statistics,
  estimated: Estimated,
): Maybe<GroupDraft>[] {
  const { MOR, firstBreak, unreinforced, beams, breaksEarly } = statistics;
  const stress = fromRun('stress', estimated.strength);
  const share = fromRun('share', estimated.strength);
  const modulus = fromRun('modulus', estimated.stiffness);
  const count = fromRun('count', false);
  const MOR5 = stress(
    ['MOR5', 'Ultimate, 5\u00a0% limit', 'MOR_{5%}', '4.9.2.1'],
    MOR.LTL,
    `The modulus of rupture 6 M / (b d^{2}) at the 5 % tolerance limit, with the volume effect in it. ${howTheLimitIsFound(MOR)}`,
  );
  const first = stress(
    [
      'firstBreakMOR5',
      `First break${aboveBumper(statistics)}, 5\u00a0% limit`,
      undefined,
      'X1.1.4',
    ],
    firstBreak.LTL,
    'The 5 % tolerance limit of the stress on the gross section at which the first layer breaks, a bumper aside. The beam may carry more, but is damaged from there on.',
  );
  const Fbx = allowableStress.step({ f: breaksEarly ? first : MOR5 }, { id: 'Fbx' });
  const { L, b, d } = dimensions(layup, 'L', 'b', 'd');
  const moment = momentStep(
    { id: 'moment', label: 'Ultimate moment', symbol: 'M_{5%}' },
    MOR5,
    b,
    d,
  );
  const MOE = modulus(
    ['meanMOE', 'Stiffness', 'MOE', '4.9.3.1'],
    statistics.MOE,
    'The mean elastic EI over b d^{3} / 12, before any break.',
  );
  const shear = shearStress.step({ M: moment, L, b, d }, { id: 'shear' });
  const results = [
    MOR5,
    stress(
      ['LEL5', 'The 5 % point estimate', 'LEL', '5.2'],
      MOR.LEL,
      'The value that Section 5 compares with beam tests.',
    ),
    stress(['meanMOR', 'Mean ultimate strength', 'MOR', '4.9.2.1'], MOR.mean),
    share(['cov', 'COV of the ultimate strength', undefined, '4.4'], MOR.cov),
    first,
    Fbx,
    moment,
    shear,
    MOE,
  ];
  const comparison: GroupDraft[] = [];
  if (unreinforced) {
    const bare = stress(
      ['unreinforcedMOR5', 'Unreinforced', 'MOR_{5%,0}', 'A1.3.2'],
      unreinforced.MOR.LTL,
      'The same laminations on the same span, by the same model, on their own shallower section.',
    );
    const bareMoment = momentStep(
      { id: 'unreinforcedMoment', label: 'Unreinforced ultimate moment', symbol: 'M_{5%,0}' },
      bare,
      b,
      fromDesign('d_{0}', timberDepthOf(layup), 'length'),
    );
    const bareMOE = modulus(
      ['unreinforcedMOE', 'Unreinforced stiffness', 'MOE_{0}', '4.9.3.1'],
      unreinforced.MOE,
    );
    const bareFirst = stress(
      ['unreinforcedFirstBreak', 'Unreinforced, first break', undefined, 'X1.1.4'],
      unreinforced.firstBreak.LTL,
      'Without a plate there is no bumper, so the break of any lamination counts.',
    );
    const bareFbx = allowableStress.step(
      { f: breaksEarly ? bareFirst : bare },
      { id: 'unreinforcedFbx', label: 'Unreinforced allowable stress', symbol: 'F_{bx,0}' },
    );
    const steps = [
      bare,
      gainStep('gain', 'Gain over unreinforced, ultimate', 'A1.3.2', MOR5, bare),
      bareFirst,
      gainStep('firstBreakGain', 'Gain at the first break', 'X1.1.4', first, bareFirst),
      bareFbx,
      bareMoment,
      gainStep('momentGain', 'Gain in ultimate moment', 'Eq 4', moment, bareMoment),
      bareMOE,
      gainStep('stiffnessGain', 'Gain in MOE', '4.9.3.1', MOE, bareMOE),
    ];
    comparison.push({ title: 'What the reinforcement buys', steps });
  }
  const run = [
    ...reinforcementRatios(layup).map(ratioStep),
    loadSpanStep(layup),
    ...scatterSteps(layup),
    count(['beams', 'Simulated beams', undefined, 'X1.2'], beams),
    count(['seed', 'Seed', undefined, 'X1.2'], layup.seed),
  ];
  return [
    { title: 'Strength and stiffness on the gross section', steps: results },
    ...cutOffGroups(statistics, estimated),
    bumperGroup(statistics, estimated),
    ...comparison,
    { title: 'The simulated test', steps: run },
  ];
}
