import { amount, formatNumber, formatPercent, listOf } from '../../../core/format';
import { ZONE_FIELDS } from '../../../core/design';
import { validValue, valueAt } from '../../../core/field';
import { gradeNames, isReinforcement, type Grade } from '../../../core/grade';
import { compact, distinct, type Maybe } from '../../../core/lists';
import { KEPT_WITHIN } from './shortest-plate';
import { CORRELATED } from '../inputs';
import { zoneName, type Band, type Layup } from '../../../core/layup';
import { Z_05 } from '../../../core/statistics/lognormal';
import { marginOf, meanOf } from '../variables';
import { JOINT_BENDING_TO_TENSION } from '../../iso-tr-19623';
import { info, warning } from '../../../core/working/build';
import type { Note } from '../../../core/working/types';
import { bumperLaminations } from './draw';
import { rangeNotes } from './range';
import { aboveBumper, isFarBelow, type Statistics, type Strength } from './statistics';
import { gradesOf } from './materials';

const NEGLIGIBLE_GAP = 0.005;

const below = (damage: Strength, MOR: Strength): string =>
  `at ${amount(damage.LTL, 'stress')}, ${formatPercent(1 - damage.LTL / MOR.LTL)} below the ultimate ${amount(MOR.LTL, 'stress')}`;

/** Eq 4 takes the highest moment, however much of the beam has broken by then. */
function damageNotes(statistics: Statistics): Maybe<Note>[] {
  const { MOR, firstBreak, breaksEarly, bumper } = statistics;
  return [
    firstBreak.LTL < (1 - NEGLIGIBLE_GAP) * MOR.LTL &&
      warning(
        breaksEarly ? 'early-break' : 'ultimate-after-break',
        `Layers${aboveBumper(statistics)} start to break ${below(firstBreak, MOR)}. No test has confirmed the model after a break, and weaker joints or boards can even raise the ultimate value.`,
      ),
    bumper &&
      isFarBelow(bumper.MOR, breaksEarly ? firstBreak : MOR) &&
      warning(
        'early-bumper-break',
        `The bumper, the timber under the reinforcement, breaks ${below(bumper.MOR, MOR)}. Design for that value if it must stay whole.`,
      ),
  ];
}

function cutOffNotes({ cutOff, MOR, firstBreak }: Statistics): Maybe<Note>[] {
  if (!cutOff) return [];
  const { fullLength, shortestPlate } = cutOff;
  const isLost = (now: Strength, full: Strength): boolean => now.LTL < (1 - KEPT_WITHIN) * full.LTL;
  const [name, now, full] = isLost(MOR, fullLength.MOR)
    ? ['ultimate strength', MOR, fullLength.MOR]
    : ['first break', firstBreak, fullLength.firstBreak];
  const remedy = shortestPlate
    ? ` A length of ${amount(shortestPlate, 'length')} avoids that.`
    : '';
  return [
    isLost(now, full) &&
      warning(
        'plate-end-governs',
        `The reinforcement is too short: its ends lower the ${name} from ${amount(full.LTL, 'stress')} to ${amount(now.LTL, 'stress')}.${remedy}`,
      ),
    warning(
      'fatigue-tests-needed',
      'Under repeated load, as on a bridge, reinforcement may stop short only if its ends are confined, by a wrap or a clamp, and full-size fatigue tests prove that detail (A1.3.1).',
    ),
  ];
}

/** A file keeps a length that it cannot use, and the plate then counts as full length. */
function unusedLengthNotes({ design, zones }: Layup): Maybe<Note>[] {
  const unused = zones.filter(({ grade }, index) => {
    const zone = design.zones[index] ?? {};
    const entered = valueAt(zone, 'length') ?? undefined;
    const pastSpan = typeof entered === 'number' && entered > ZONE_FIELDS.length.max;
    return isReinforcement(grade) && !pastSpan && entered !== validValue(zone, ZONE_FIELDS.length);
  });
  const text = `The length of ${listOf(unused.map(zoneName))} is not a number of 1 mm or more, so the reinforcement counts as running the full span.`;
  return [unused.length > 0 && warning('input-ignored', text)];
}

const NO_RESET =
  ' It is cautious about wood under a plate, whose break does not reset the length effect (X1.3.3).';

function runNotes(statistics: Statistics): Maybe<Note>[] {
  const { beams, unconverged, MOR, bumper, cutOff, gain = 0 } = statistics;
  return [
    unconverged > 0 &&
      warning(
        'not-converged',
        `The analysis did not converge for ${formatNumber(unconverged, 0)} of ${formatNumber(beams, 0)} beams. They stay in the sample, at the highest moment that they reached.`,
      ),
    MOR.rank === undefined &&
      warning(
        'small-sample',
        'With fewer than 28 beams the 5 % limit is only a rough guide. Simulate more.',
      ),
    gain > 0.75 &&
      warning(
        'fatigue-tests-needed',
        'The gain passes 75 %: where fatigue matters, A1.3.2 requires fatigue tests of full-size beams.',
      ),
    gain < 0 &&
      warning(
        'reinforcement-weakens',
        `The model finds the beam weaker with this reinforcement than without it.${bumper && !cutOff ? NO_RESET : ''}`,
      ),
  ];
}

/** A normal law this wide puts one draw in 2,000 or more below zero. */
const WIDE_NORMAL = 0.3;

/** The zone has joints of its own, weaker than the tested ones that replace them. */
function hidesWeakJoints({ grade, jointStrength, jointFromZone }: Band): boolean {
  const tested = grade.lamstock?.fingerJoint;
  if (tested === undefined || !jointFromZone || typeof jointStrength !== 'number') return false;
  return jointStrength / JOINT_BENDING_TO_TENSION < marginOf(tested)(-Z_05);
}

function timberNotes(layup: Layup, timber: readonly Grade[]): Maybe<Note>[] {
  const estimated = timber.filter((grade) => !grade.lamstock);
  const jointed = (grade: Grade): boolean =>
    layup.bands.some((band) => band.grade === grade && typeof band.jointStrength === 'number');
  const tested = timber.filter((grade) => grade.lamstock && jointed(grade));
  const jointless = tested.filter((grade) => grade.lamstock?.fingerJoint === undefined);
  const overruled = tested.filter((grade) => !jointless.includes(grade));
  const weakerThanTested = layup.zones.filter(hidesWeakJoints);
  const otherModulus = timber.filter(
    ({ E, lamstock }) => lamstock && Math.abs(meanOf(lamstock.E) / E - 1) > 0.05,
  );
  const wide = timber.filter(({ lamstock }) =>
    [...CORRELATED, 'fingerJoint' as const].some((name) => {
      const variable = lamstock?.[name];
      return (
        typeof variable === 'object' &&
        variable.distribution === 'normal' &&
        variable.cov > WIDE_NORMAL
      );
    }),
  );
  return [
    jointless.length > 0 &&
      warning(
        'joints-not-modeled',
        `The lamstock data of ${gradeNames(jointless)} hold no finger joints, so the model has none there, though the layup does. Add their tension strength to the grade.`,
      ),
    otherModulus.length > 0 &&
      warning(
        'modulus-mismatch',
        `The lamstock modulus of ${gradeNames(otherModulus)} is more than 5 % from the grade’s own. This model uses the first; the drawings use the second.`,
      ),
    wide.length > 0 &&
      warning(
        'distribution-below-zero',
        `A normal distribution of ${gradeNames(wide)} is so wide that it reaches below zero. Such draws are held just above zero: a lognormal or Weibull law fits better.`,
      ),
    weakerThanTested.length > 0 &&
      warning(
        'joints-not-modeled',
        `The joints entered for ${listOf(weakerThanTested.map(zoneName))} are weaker than those in the grade’s lamstock data, which the model uses. Enter their tension strength in the grade.`,
      ),
    estimated.length > 0 &&
      info(
        `The lamstock properties of ${gradeNames(estimated)} are estimated from the board tension strength. 4.1.1.1 asks for in-grade tests: enter them in the grade editor.`,
      ),
    overruled.length > 0 &&
      info(
        `The finger joints of ${gradeNames(overruled)} follow the lamstock data, not f_{m,j,k}.`,
      ),
  ];
}

function allNotes(layup: Layup, statistics: Statistics): Maybe<Note>[] {
  const { timber, plates } = gradesOf(layup);
  const bumpers = bumperLaminations(layup);
  return [
    ...unusedLengthNotes(layup),
    ...cutOffNotes(statistics),
    ...damageNotes(statistics),
    ...runNotes(statistics),
    ...rangeNotes(layup, statistics.MOR.LTL),
    warning(
      'model-not-validated',
      'ASTM D7199 requires the model to be validated by beam tests (5.1). We have compared it only with unreinforced beams.',
    ),
    ...timberNotes(layup, timber),
    bumpers > 1 &&
      info(
        `The ${bumpers} laminations under the reinforcement are more than a bumper, so a break in any of them counts as the first break.`,
      ),
    info(
      'All values hold at 12 % moisture content, with the volume effect in them. Only F_{bx} has a factor for safety and load duration, and none has an end-use factor (1.3).',
    ),
    plates.length > 0 &&
      info(
        'Reinforcement runs the full width. Between its ends the bond is taken to hold, also through broken laminations. Shear, bearing and the other secondary properties come from ASTM D3737 on the timber (4.10).',
      ),
  ];
}

/**
 * The card shows the first warning and folds the rest. So those lead which say that the value shown
 * may be too high, then those that explain it, and then the others in their own order.
 */
const LEADING_WARNINGS = [
  'input-ignored',
  'not-converged',
  'joints-not-modeled',
  'before-sawing',
  'plate-end-governs',
  'outside-model',
  'early-bumper-break',
  'reinforcement-weakens',
  'early-break',
];

export function notesOf(layup: Layup, statistics: Statistics): Note[] {
  const notes = compact(allNotes(layup, statistics));
  const leading = LEADING_WARNINGS.flatMap((code) =>
    notes.filter((note) => note.level === 'warning' && note.code === code),
  );
  return distinct([...leading, ...notes]);
}
