import { amount } from '../../../core/format';
import { compact } from '../../../core/lists';
import { zoneLabel } from '../../../core/section/terms';
import { step } from '../../../core/working/build';
import type { CellDraft, TableDraft } from '../../../core/working/detail';
import type { Step } from '../../../core/working/types';
import { clauseOf } from '../../iso-tr-19623';
import type { GlClass } from '../tables/classes';
import type { En14080Calculation } from './calculate';
import {
  CLASS_PROPERTIES,
  classesOf,
  roundForClass,
  ROUNDING_STEPS,
  shortfalls,
  type ClassProperty,
} from './classes';
import { PROPERTIES, type PropertySteps } from './properties';
import type { RowMatch } from './standard-layup';
import { classTableOf } from './values';

/** The class above the one earned; the lowest if none is. */
export function nextClass({ glClass, homogeneous }: En14080Calculation): GlClass | undefined {
  return classesOf(homogeneous).find(({ fmgk }) => fmgk > (glClass?.fmgk ?? 0));
}

function roundedStep(property: ClassProperty, value: Step<number>): Step<number> {
  const size = ROUNDING_STEPS[property];
  return step({
    id: `rounded.${property}`,
    label: `${PROPERTIES[property].label}, rounded`,
    symbol: value.symbol,
    quantity: value.quantity,
    clause: 'Our reading of ISO/TR 19623 Tables 2 to 5',
    formula: `${size} * round(x / ${size})`,
    units: 'SI',
    inputs: { x: value },
  });
}

function figureStep(property: ClassProperty, glClass: GlClass, homogeneous: boolean): Step<number> {
  const { label, symbol, quantity } = PROPERTIES[property];
  const value = roundForClass(property, glClass[property]);
  return step({
    id: `figure.${glClass.fmgk}.${property}`,
    label: `${label} that ${glClass.name} needs`,
    symbol,
    value,
    quantity,
    clause: clauseOf(classTableOf(homogeneous)),
    note:
      value === glClass[property]
        ? undefined
        : `Rounded from ${amount(glClass[property], 'stress')}.`,
  });
}

/** Route B: each value, unrounded and rounded, against the class earned and the next. */
export function routeBWorking(
  calculation: En14080Calculation,
  glued: PropertySteps,
): { steps: Step[]; rounded: Step<number>[]; table: TableDraft } {
  const targets = compact([calculation.glClass, nextClass(calculation)]);
  const rounded: Step<number>[] = [];
  const figures: Step[] = [];
  const rows = CLASS_PROPERTIES.map((property): CellDraft[] => {
    const value = glued[property];
    const roundedValue = value && roundedStep(property, value);
    if (roundedValue) rounded.push(roundedValue);
    const verdicts = targets.flatMap((target) => {
      const figure = figureStep(property, target, calculation.homogeneous);
      figures.push(figure);
      const verdict = shortfalls(calculation.glued, target).includes(property) ? 'Short' : 'Met';
      return [figure, value ? verdict : 'Not known'];
    });
    const { label, symbol } = PROPERTIES[property];
    return [`${label} ${symbol}`, value, roundedValue, ...verdicts];
  });
  const perTarget = targets.flatMap(({ name }) => [`${name} needs`, 'Verdict']);
  const { fmgk, E0gmean, densityK } = ROUNDING_STEPS;
  return {
    steps: [...rounded, ...figures],
    rounded,
    table: {
      id: 'routeB',
      title: 'Route B: the calculated values against the classes',
      columns: ['Property', 'Calculated', 'Rounded', ...perTarget],
      rows,
      note: `Both sides are rounded to the nearest ${fmgk} MPa in strength, ${E0gmean} MPa in stiffness and ${densityK} kg/m³ in density. Unrounded, most standard layups would just miss their own class.`,
    },
  };
}

/** Route A: the row of Table 2 or 3 beside the layup. */
export function routeATable({ row, zones, deepEnough, jointsStrongEnough }: RowMatch): TableDraft {
  const combined = zones.length > 1;
  const rows = zones.flatMap(({ required, bands, fromFace }) =>
    bands.map((band) => [
      zoneLabel(band),
      required.tClass,
      band.jointStrength ?? 'No joints',
      required.joint,
      ...(combined ? [fromFace?.actual, fromFace?.required] : []),
    ]),
  );
  const shares = row.zones.slice(0, -1).map(({ tClass, percent }) => `${percent} % of ${tClass}`);
  return {
    id: 'routeA',
    title: `Route A: the standard layup for ${row.name}${deepEnough && jointsStrongEnough ? '' : ' is not met'}`,
    columns: compact([
      'Zone',
      'Boards required',
      { label: 'Joint', quantity: 'stress' },
      { label: 'Joint required', quantity: 'stress' },
      combined && { label: 'Laminations to the face', quantity: 'count' },
      combined && { label: 'Laminations required', quantity: 'count' },
    ]),
    rows: rows.toReversed(),
    note: combined
      ? `${clauseOf('Table 2')} asks for ${shares.join(', then ')} at each face. Shares are summed from the face and rounded up to whole laminations.`
      : `From ${clauseOf('Table 3')}.`,
  };
}
