import type { Layup } from '../../core/layup';
import type { Maybe } from '../../core/lists';
import type { SectionSteps } from '../../core/section/section';
import { takeLowest } from '../../core/section/terms';
import { step } from '../../core/working/build';
import type { Note, Step } from '../../core/working/types';
import {
  compositeBending,
  fiberStep,
  waiverNotes,
} from '../../standards/en14080/clauses/composite';
import { clauseOf } from '../../standards/iso-tr-19623';
import type { Model, ModelZone, ZoneRating } from './model';

type RatedModelZone = ModelZone & ZoneRating;

export interface AppliedModel {
  readonly model: Model;
  readonly zones: readonly RatedModelZone[];
  readonly governing: RatedModelZone;
  readonly reference: Step<number>;
  readonly atSize: Step<number>;
  readonly steps: readonly Maybe<Step>[];
  /** What is said of the waiver of the top zone, in the reference beam. */
  readonly notes: readonly Note[];
}

/** What all models share for one layup. */
export interface ModelContext {
  readonly layup: Layup;
  readonly zones: readonly ModelZone[];
  readonly section: SectionSteps;
  readonly size: Step<number>;
}

/** Rates each zone as homogeneous glulam, then joins the zones as EN 14080's route B does. */
export function applyModel(key: string, model: Model, context: ModelContext): AppliedModel {
  const { layup, section, size } = context;
  const prepared = model.prepare(layup, size);
  const zones = context.zones.map((zone) => ({ ...zone, ...prepared.rate(zone) }));

  const joined = (basis: 'reference' | 'atSize', label: string, symbol: string) => {
    const rated = zones.map((zone) => ({
      ...zone,
      strength: zone[basis].value,
      strengthStep: zone[basis],
    }));
    const bending = compositeBending(layup, rated);
    const { checks, governing, waived } = bending;
    const fibers = checks.map((check) => {
      const fiber = fiberStep(`${key}.${basis}.fiber.${check.index}`, layup, section, check);
      return basis === 'atSize' ? { ...fiber, label: `${fiber.label} at this size` } : fiber;
    });
    const beam = step({
      id: `${key}.${basis}`,
      label,
      symbol,
      value: governing.beamStrength,
      quantity: 'stress',
      clause: clauseOf('4.3.3'),
      ...takeLowest(fibers),
      note:
        waived.length > 0
          ? "The top zone's compression check is waived, on EN 14080's conditions."
          : undefined,
    });
    const notes = waiverNotes(layup, rated, bending);
    return { beam, steps: [...fibers, beam], governing: governing.zone, notes };
  };
  const reference = joined('reference', model.name, 'f_{m,g,k}');
  const atSize = joined('atSize', `${model.name}, at this size`, 'f_{m,k}');
  return {
    model,
    zones,
    governing: reference.governing,
    reference: reference.beam,
    atSize: atSize.beam,
    notes: reference.notes,
    steps: [
      ...prepared.shared,
      ...zones.flatMap((zone) => zone.steps),
      ...reference.steps,
      ...atSize.steps,
    ],
  };
}
