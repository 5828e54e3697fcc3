import { amount } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import { compact, distinct } from '../../../core/lists';
import { grossSectionModulus, sectionSteps } from '../../../core/section/section';
import { stressCheck, type StressCheck } from '../../../core/section/stress-check';
import { step } from '../../../core/working/build';
import { detailOf, type TableDraft } from '../../../core/working/detail';
import type { Comparable, Detail, Step } from '../../../core/working/types';
import { missingInputs } from '../../grade-inputs';
import { clauseOf, REFERENCE_DEPTH } from '../../iso-tr-19623';
import { REFERENCE_THICKNESS } from '../tables/classes';
import { adviceFor } from './advice';
import type { En14080Calculation } from './calculate';
import { classesOf } from './classes';
import { isAsymmetricCombined } from './composite';
import { jointWorking } from './joints';
import {
  listSteps,
  PROPERTIES,
  PROPERTY_KEYS,
  type MainSteps,
  type PropertySteps,
  type ValueSet,
} from './properties';
import { resawingSteps, resawnSteps } from './resawn';
import { routeATable, routeBWorking } from './routes';
import { sizeFactors, withSize } from './size';
import { matchingRows } from './standard-layup';
import { calculatedSteps, classSteps, completed } from './values';
import { governsSentence, mayDeclareOwnClass, notesOn } from './verdict';
import { asymmetrySteps, zonesTable, zoneSteps, type ZoneSteps } from './zones';

const REFERENCE_BEAM = `${amount(REFERENCE_DEPTH, 'length')} deep, of ${amount(REFERENCE_THICKNESS, 'length')} laminations`;

const COMPARABLES: readonly Comparable[] = [
  {
    label: 'EN 14080',
    step: 'fmgk',
    level: 'characteristic',
    size: 'reference',
    basis: `${REFERENCE_BEAM}, third-point load`,
  },
  {
    label: 'EN 14080',
    step: 'fmSized',
    level: 'characteristic',
    size: 'this beam',
    basis: 'Adjusted to this beam’s depth and laminations, third-point load',
  },
];

/** One column of values. Without resawing, the beam as glued is the finished beam. */
interface Column {
  readonly glued: MainSteps;
  readonly finished: PropertySteps;
  readonly steps: readonly Step[];
}

const CALCULATED: ValueSet = { idPrefix: '', labelSuffix: '' };
const TABULATED: ValueSet = { idPrefix: 'class.', labelSuffix: ', class value' };

const asGlued = ({ idPrefix, labelSuffix }: ValueSet): ValueSet => ({
  idPrefix: `${idPrefix}glued.`,
  labelSuffix: `${labelSuffix}, as glued`,
});

function valuesTable(
  calculated: Column,
  className: string | null,
  tabulated: Column | undefined,
  ownClass: boolean,
): TableDraft {
  const declare = ownClass
    ? ` A manufacturer may declare the calculated values as its own class${tabulated ? ' instead' : ''}.`
    : '';
  const columns = tabulated ? [tabulated, calculated] : [calculated];
  return {
    id: 'values',
    title: 'Characteristic values',
    columns: compact(['Property', tabulated && className, 'Calculated']),
    rows: PROPERTY_KEYS.map((key) => [
      `${PROPERTIES[key].label} ${PROPERTIES[key].symbol}`,
      ...columns.map(({ finished }) => finished[key]),
    ]),
    note: `For a beam ${REFERENCE_BEAM}, unless a row says otherwise.${declare}`,
  };
}

function verdictSteps(
  calculation: En14080Calculation,
  rounded: readonly Step<number>[],
  finished: PropertySteps,
  zones: readonly ZoneSteps[],
): Step[] {
  const { className, standardLayup, calculatedClass, homogeneous, route, resawing } = calculation;
  const routeA = step({
    id: 'routeA',
    label: 'Route A: as a standard layup',
    value: standardLayup?.row.name ?? 'Not a standard layup',
    quantity: 'count',
    clause: clauseOf(`4.2.3 and ${homogeneous ? 'Table 3' : 'Table 2'}`),
    estimated: standardLayup !== undefined && zones.some((zone) => zone.strengthStep.estimated),
    note: 'It needs the T-classes of a row in their order, joints at least as strong and outer zones at least as deep.',
  });
  const routeB = step({
    id: 'routeB',
    label: 'Route B: by calculation',
    value: calculatedClass?.name ?? 'No class',
    quantity: 'count',
    clause: clauseOf('4.3.3'),
    inputs: Object.fromEntries(rounded.map((value, index) => [`value${index}`, value])),
    note: 'The highest class whose bending, stiffness, tension, compression and density are all met. With more than ten laminations, each outer zone needs two.',
  });
  const sawn = resawing
    ? ' Resawn, it takes the number of the highest class whose bending strength and stiffness are left, and an "s".'
    : '';
  const verdict = step({
    id: 'class',
    label: 'Strength class',
    value: className ?? 'No class',
    quantity: 'count',
    clause: clauseOf('4.1.2'),
    estimated:
      className !== null &&
      ((route === 'A' ? routeA : routeB).estimated || finished.fmgk?.estimated),
    note: `The better of route A (${routeA.value.replace('Not', 'not')}) and route B (${routeB.value.replace('No', 'no')}). The number is the bending strength in MPa; "h" is homogeneous, "c" combined, "a" asymmetric.${sawn}`,
  });
  return [verdict, routeA, routeB];
}

function checkStresses(
  layup: Layup,
  { zones, bending, glued, resawing }: En14080Calculation,
): StressCheck {
  const moment = glued.fmgk * grossSectionModulus(layup.width, layup.depth);
  return stressCheck(layup, `at f_{m,g,k}${resawing ? ' as glued' : ''}`, moment, (band, side) =>
    side === 'compression' && bending.waived.some((zone) => zone.band === band)
      ? undefined
      : zones.find((zone) => zone.band === band)?.strength,
  );
}

export function buildDetail(layup: Layup, calculation: En14080Calculation): Detail {
  const { glClass, className, homogeneous, route, standardLayup, resawing } = calculation;
  const section = sectionSteps(layup, clauseOf('4.3.3'));
  const zones = zoneSteps(layup, calculation, section);
  const factors = sizeFactors(layup, resawing?.partWidth ?? layup.width);
  const column = (set: ValueSet, gluedSteps: (set: ValueSet) => MainSteps): Column => {
    const glued = gluedSteps(resawing ? asGlued(set) : set);
    const sawn = resawing ? resawnSteps(set, layup, glued, resawing) : glued;
    const finished = withSize(set, completed(set, sawn), factors);
    return { glued, finished, steps: distinct([...listSteps(glued), ...listSteps(finished)]) };
  };
  const calculated = column(CALCULATED, (set) =>
    calculatedSteps(set, layup, calculation, zones, section),
  );
  const tabulated =
    glClass && className
      ? column(TABULATED, (set) => classSteps(set, glClass, homogeneous))
      : undefined;
  const routeB = routeBWorking(calculation, calculated.glued);
  const joints = jointWorking(calculation, zones);
  const nearestRow = standardLayup ?? matchingRows(layup)[0];
  const classes = classesOf(homogeneous);
  const hasStrength = calculation.values.fmgk !== null;
  const asymmetric = isAsymmetricCombined(layup.bands);
  const verdict = verdictSteps(calculation, routeB.rounded, calculated.finished, zones);
  return detailOf({
    headline: 'class',
    summary: hasStrength ? ['fmgk', 'E0gmean', asymmetric && 'hogging'] : ['E0gmean'],
    badge: className ? { A: 'standard layup', B: 'by calculation' }[route] : undefined,
    ladder: {
      rungs: classes.map(({ fmgk }) => String(fmgk)),
      reached: classes.findIndex(({ name }) => className?.startsWith(name)),
    },
    governs: governsSentence(layup, calculation),
    advice: adviceFor(layup, calculation, zones),
    groups: [
      { title: 'Class', steps: verdict },
      { title: 'Transformed section', steps: section.all },
      {
        title: 'Strength of each zone',
        steps: zones.flatMap((zone) => [zone.strengthStep, zone.bendingStep, zone.axialStep]),
      },
      asymmetric && {
        title: 'Asymmetric layup',
        steps: asymmetrySteps(layup, calculation, zones, section),
      },
      resawing && { title: 'Resawing', steps: resawingSteps(layup, resawing) },
      { title: 'Size factors', steps: Object.values(factors) },
      { title: 'Calculated values', steps: calculated.steps },
      { title: 'Rounding for route B', steps: routeB.steps },
      { title: `Values of ${className}`, steps: tabulated?.steps ?? [] },
      { title: 'Joints needed', steps: joints.steps },
    ],
    tables: [
      valuesTable(calculated, className, tabulated, mayDeclareOwnClass(layup, calculation)),
      nearestRow && routeATable(nearestRow),
      routeB.table,
      zonesTable(zones),
      joints.table,
    ],
    notes: notesOn(layup, calculation),
    missing: [
      ...missingInputs(layup.bands, ['densityK'], 'the class and the density'),
      ...(tabulated ? [] : missingInputs(layup.bands, ['densityMean'], 'the mean density')),
    ],
    comparables: hasStrength ? COMPARABLES : [],
    stresses: checkStresses(layup, calculation),
  });
}
