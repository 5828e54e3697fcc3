import type { Layup } from '../../../core/layup';
import type { SectionSteps } from '../../../core/section/section';
import {
  modulusInput,
  takeLowest,
  zoneAndGrade,
  zoneNumber,
  zoneTable,
} from '../../../core/section/terms';
import { step } from '../../../core/working/build';
import type { TableDraft } from '../../../core/working/detail';
import type { Step } from '../../../core/working/types';
import { clauseOf } from '../../iso-tr-19623';
import type { En14080Calculation, En14080Zone } from './calculate';
import { axialStrength, compositeBending, fiberStep } from './composite';
import { homogeneousBendingStep } from './homogeneous';
import { bendingLossInput } from './resawn';
import { waiverSteps } from './waiver';

export interface ZoneSteps extends En14080Zone {
  readonly strengthStep: Step<number>;
  /** Absent where the zone's check is waived. */
  readonly bendingStep?: Step<number>;
  readonly axialStep: Step<number>;
}

export function zoneSteps(
  layup: Layup,
  { zones, bending }: En14080Calculation,
  section: SectionSteps,
): ZoneSteps[] {
  return zones.map((plain, index) => {
    const zone = {
      ...plain,
      strengthStep: homogeneousBendingStep(`zone.${index}.strength`, plain.band),
    };
    const check = bending.checks.find((candidate) => candidate.index === index);
    const axialStep = axialStrength.step(
      { f: zone.strengthStep, EA: section.meanE, E: modulusInput(zone.band) },
      {
        id: `zone.${index}.axial`,
        label: `Axial strength that ${zoneAndGrade(zone.band)} allows`,
        symbol: `σ_{c,${zoneNumber(zone.band)}}`,
      },
    );
    const bendingStep =
      check && fiberStep(`zone.${index}.bending`, layup, section, { ...check, zone });
    return { ...zone, bendingStep, axialStep };
  });
}

/** The waiver of the top zone, and the strength of the same beam when its top is in tension. */
export function asymmetrySteps(
  layup: Layup,
  calculation: En14080Calculation,
  zones: readonly ZoneSteps[],
  section: SectionSteps,
): Step[] {
  const hogging = compositeBending(layup, zones, 'top');
  const checks = hogging.checks.map((check) => {
    const fiber = fiberStep(`hogging.${check.index}`, layup, section, check);
    return { ...fiber, label: `${fiber.label}, top in tension` };
  });
  const { formula, inputs } = takeLowest(checks);
  const { resawing } = calculation;
  const loss = resawing && bendingLossInput(layup, resawing);
  const upsideDown = step({
    id: 'hogging',
    label: resawing && !loss ? 'Top in tension, as glued' : 'Top in tension',
    symbol: 'f_{m,g,k}',
    quantity: 'stress',
    clause: clauseOf('4.3.3'),
    formula: loss ? `${formula} - loss` : formula,
    inputs: { ...inputs, loss },
    note: `For a beam over a support, or put in upside down.${hogging.waived.length > 0 ? ' The bottom zone, now in compression, meets both conditions for a waiver.' : ''}`,
  });
  return [...waiverSteps(zones), ...checks, upsideDown];
}

export function zonesTable(zones: readonly ZoneSteps[]): TableDraft {
  return {
    id: 'zones',
    title: 'Zones',
    ...zoneTable(zones, ['Own strength', 'Allows in bending', 'Allows in compression'], (zone) => [
      zone.strengthStep,
      zone.bendingStep ?? 'Waived',
      zone.axialStep,
    ]),
    note: 'Each zone counts as homogeneous glulam. The lowest value that a zone allows is that of the beam.',
  };
}
