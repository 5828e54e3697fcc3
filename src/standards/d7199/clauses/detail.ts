import { isReinforcement } from '../../../core/grade';
import type { Band, Layup } from '../../../core/layup';
import { detailOf, type CellDraft, type TableDraft } from '../../../core/working/detail';
import {
  FAILURE_MODE_LABELS,
  FAILURE_MODES,
  reinforcementRatios,
  type FailureMode,
} from '../tables/reinforcement';
import { meanOf } from '../variables';
import { grossSectionModulus } from '../../../core/section/section';
import { mean } from '../../../core/statistics/sample';
import { stressCheck, type Side, type StressCheck } from '../../../core/section/stress-check';
import type { Detail } from '../../../core/working/types';
import { bondTests } from './bond-tests';
import { materialGroups } from './materials';
import { notesOf } from './notes';
import { beforeAndAfter, resultGroups } from './results';
import { commonestMode, type Statistics } from './statistics';
import { stockOf } from './adjustments';
import { plateOf } from './plate';

const VERDICTS: Readonly<Record<FailureMode, readonly [governs: string, advice?: string]>> = {
  wood: [
    'the wood breaks in tension',
    'More tension reinforcement, or better boards just above it, would raise the strength.',
  ],
  joint: [
    'a finger joint breaks',
    'More tension reinforcement, or stronger joints on the tension side, would raise the strength.',
  ],
  bumper: [
    'the bumper breaks and the load never recovers',
    'More tension reinforcement would carry the beam past that break.',
  ],
  compression: [
    'the wood yields in compression',
    'More reinforcement, or a better grade at the top, would raise the strength.',
  ],
  plateRupture: [
    'the reinforcement ruptures',
    'Thicker or stronger tension reinforcement would raise the strength.',
  ],
  plateCrushing: [
    'the reinforcement crushes',
    'A top plate that takes more strain in compression would raise the strength.',
  ],
  unconverged: ['the analysis does not converge'],
  plateEnd: ['the timber breaks at a plate’s end', 'A longer plate would raise the strength.'],
  bond: ['a plate cracks off at its end', 'A longer or thinner plate would raise the strength.'],
};

const EARLY_ADVICE = 'Better boards and joints on the tension side would put off the first break.';

function adviceFor(layup: Layup, mode: FailureMode): string | undefined {
  const [first] = reinforcementRatios(layup);
  if (!first) return undefined;
  const bareTensionSide = first.side === 'compression' && (mode === 'wood' || mode === 'joint');
  return bareTensionSide
    ? 'Reinforcement near the bottom, which is in tension, would raise the strength.'
    : VERDICTS[mode][1];
}

const cellOf = (share: number): CellDraft =>
  share === 0 ? null : share < 0.0005 ? '< 0.1' : share;

function modeTable({ modes, tailModes, unreinforced }: Statistics): TableDraft {
  const series = [modes, tailModes, ...(unreinforced ? [unreinforced.modes] : [])];
  const labels = ['All', 'Weakest 5 %', 'Unreinforced'].slice(0, series.length);
  return {
    id: 'modes',
    title: 'Failure modes',
    columns: ['At the peak', ...labels.map((label) => ({ label, quantity: 'share' as const }))],
    rows: FAILURE_MODES.filter((mode) => series.some((shares) => shares[mode] > 0)).map((mode) => [
      FAILURE_MODE_LABELS[mode],
      ...series.map((shares) => cellOf(shares[mode])),
    ]),
    note: 'What ends each beam’s rise to its highest load. Other laminations may have broken before.',
  };
}

/** The elastic stresses of the average beam, where the first face reaches its mean strength or a plate's end breaks. */
function firstDamage(layup: Layup, { cutOff, sample }: Statistics): StressCheck {
  const strengthOf = (band: Band, side: Side): number => {
    if (isReinforcement(band.grade)) return plateOf(band.grade)[side];
    const { lamstock, laminatingFactor, spanFactor } = stockOf(layup, band);
    if (side === 'compression') return meanOf(lamstock.UCS);
    const joint = lamstock.fingerJoint === undefined ? Infinity : meanOf(lamstock.fingerJoint);
    return Math.min(joint, laminatingFactor * spanFactor * meanOf(lamstock.UTS));
  };
  const basis = cutOff ? 'at midspan, at first damage' : 'at first damage, mean strengths';
  const { segments } = stressCheck(layup, basis, 1, strengthOf);
  const moment = 1 / Math.max(...segments.map((segment) => segment.used ?? 0));
  const W = grossSectionModulus(layup.width, layup.depth);
  const atEnds = cutOff ? W * mean(sample.endFirstBreakMOR) : Infinity;
  return stressCheck(layup, basis, Math.min(moment, atEnds), strengthOf);
}

export function buildDetail(layup: Layup, statistics: Statistics): Detail {
  const materials = materialGroups(layup);
  const inputs = [...materials, ...(statistics.cutOff?.ends.map((end) => end.working) ?? [])];
  const estimates = inputs.flatMap((group) => group.steps).filter((step) => step.estimated);
  const estimated = {
    strength: estimates.length > 0,
    stiffness: estimates.some((step) => step.id.endsWith('.E')),
  };
  const { tailModes, bumper, unreinforced, breaksEarly, cutOff } = statistics;
  const mode = commonestMode(tailModes);
  const [governs] = VERDICTS[mode];
  const atEnd = mode === 'plateEnd' || mode === 'bond';
  const failed = atEnd ? 0 : Math.round(statistics.failedBeforePeak);
  const damage =
    failed > 0
      ? ` On average, ${failed} ${failed === 1 ? 'layer breaks' : 'layers break'} before the peak.`
      : '';
  const comparable = {
    level: 'characteristic',
    size: 'this beam',
    basis: 'This size, third-point loading',
  } as const;
  return detailOf({
    headline: breaksEarly ? 'firstBreakMOR5' : 'MOR5',
    // It stands where an allowable stress otherwise does, and must not pass for one.
    badge: 'no safety factor',
    summary: [
      breaksEarly ? 'MOR5' : 'firstBreakMOR5',
      ...(unreinforced ? ['gain', 'unreinforcedMOR5'] : ['meanMOR']),
      'Fbx',
      cutOff && 'cutOffShare',
      bumper && 'bumperMOR5',
      'meanMOE',
      bumper && 'meanMOEAfterBumper',
    ],
    summaryTable: unreinforced && 'beforeAndAfter',
    cardTable: 'modes',
    governs: `In ${tailModes[mode] > 0.95 ? 'the' : tailModes[mode] > 0.5 ? 'most of the' : 'many of the'} weakest beams, ${governs}${breaksEarly ? ' at the ultimate load' : ''}.${damage}`,
    advice: breaksEarly && !atEnd ? EARLY_ADVICE : adviceFor(layup, mode),
    groups: [...resultGroups(layup, statistics, estimated), ...materials],
    tables: [unreinforced && beforeAndAfter(statistics), modeTable(statistics), bondTests(layup)],
    notes: notesOf(layup, statistics),
    comparables: [
      breaksEarly && { label: 'ASTM D7199, first break', step: 'firstBreakMOR5', ...comparable },
      { label: breaksEarly ? 'ASTM D7199, ultimate' : 'ASTM D7199', step: 'MOR5', ...comparable },
      { ...comparable, label: 'ASTM D7199, allowable', step: 'Fbx', level: 'allowable' },
      bumper && { label: 'ASTM D7199, bumper', step: 'bumperMOR5', ...comparable },
      unreinforced && {
        label: 'ASTM D7199, unreinforced',
        step: 'unreinforcedMOR5',
        ...comparable,
      },
    ],
    stresses: firstDamage(layup, statistics),
  });
}
