import { isReinforcement, type Grade } from '../../../core/grade';
import type { Band, Layup } from '../../../core/layup';
import { LIMITS } from '../../../core/limits';
import { sumOf } from '../../../core/numbers';
import { normal, streamKey, uniform } from '../../../core/statistics/random';
import { plateLayer, timberLayer, type Layer, type Place, type Plate, type Timber } from './layer';
import { loadSpanOf, stockOf, type Stock } from './adjustments';
import { plateOf } from './plate';
import { moistureDrawer, sizeDrawer, type Size } from './scatter';
import { choleskyRows, marginOf } from '../variables';

/** Board lengths are uniform within this share of their mean: a COV of 20 %. */
export const LENGTH_SPREAD = 0.2 * Math.sqrt(3);

/** The weakest finger joint in the load span of a chain of boards (4.6, X1.4.1). */
function jointDrawer({ lamstock, boardLength }: Stock, loadSpan: number): (key: number) => number {
  if (lamstock.fingerJoint === undefined) return () => Infinity;
  const strength = marginOf(lamstock.fingerJoint);
  const shortest = boardLength * (1 - LENGTH_SPREAD);
  const longest = boardLength * (1 + LENGTH_SPREAD);
  return (key) => {
    // The load point falls in a board with a chance in proportion to that board's length.
    const first = Math.sqrt(shortest ** 2 + uniform(key, 0, 4) * (longest ** 2 - shortest ** 2));
    let weakest = Infinity;
    for (let joint = 1, at = first * uniform(key, 0, 5); at < loadSpan; joint++) {
      weakest = Math.min(weakest, strength(normal(key, joint, 0)));
      at += shortest + uniform(key, joint, 1) * (longest - shortest);
    }
    return weakest;
  };
}

/** Draws correlated E, UTS and UCS (4.4, Eq X1.6), and an independent m (X1.2.2). */
export function timberDrawer(stock: Stock, loadSpan: number): (key: number) => Timber {
  const { lamstock, laminatingFactor, spanFactor, resetFactor } = stock;
  const E = marginOf(lamstock.E);
  const UTS = marginOf(lamstock.UTS);
  const UCS = marginOf(lamstock.UCS);
  const m = marginOf(lamstock.m);
  const fixedM = typeof lamstock.m === 'number';
  const rows = choleskyRows(lamstock.correlation);
  const joint = jointDrawer(stock, loadSpan);
  return (key) => {
    const z1 = normal(key, 0, 0);
    const z2 = normal(key, 0, 1);
    const z3 = normal(key, 0, 2);
    const tension = laminatingFactor * UTS(rows.UTS[0] * z1 + rows.UTS[1] * z2);
    return {
      E: E(z1),
      UTS: tension * spanFactor,
      resetUTS: tension * resetFactor,
      UCS: UCS(rows.UCS[0] * z1 + rows.UCS[1] * z2 + rows.UCS[2] * z3),
      m: m(fixedM ? 0 : normal(key, 0, 3)),
      joint: joint(key),
    };
  };
}

/** One lognormal factor scales all the strengths of a plate. */
function plateDrawer(grade: Grade): (key: number) => Plate {
  const { E, tension, compression, knee, secondModulus } = plateOf(grade);
  const scatter = marginOf({ distribution: 'lognormal', mean: 1, cov: grade.cov ?? 0 });
  return (key) => {
    const factor = scatter(normal(key, 0));

    return {
      E,
      tension: factor * tension,
      compression: factor * compression,
      knee: factor * knee,
      secondModulus,
    };
  };
}

/** Timber laminations under the lowest plate, if that is on the tension side (3.2.2). */
export function bumperLaminations(layup: Layup): number {
  const plate = layup.bands.find((band) => isReinforcement(band.grade));
  if (!plate || plate.bottom + plate.top > layup.depth) return 0;
  const below = layup.bands.slice(0, layup.bands.indexOf(plate));
  return sumOf(below, (band) => band.laminations);
}

/**
 * Where each kind of a beam's random streams begins. Laminations are numbered without the plates,
 * so adding a plate leaves their draws alone. Other boards lie at a plate's end than at midspan.
 */
export const STREAMS = {
  midspan: 0,
  plates: LIMITS.maxLaminations,
  ends: 2 * LIMITS.maxLaminations,
  size: 3 * LIMITS.maxLaminations,
  bond: 3 * LIMITS.maxLaminations + 1,
} as const;

/** One layer of a layup: where it lies, and which stream of random numbers it draws from. */
export interface Slot extends Place {
  readonly band: Band;
  readonly stream: number;
}

/** From the bottom up. `boards` is the stream of the lowest lamination. */
export function slotsOf(layup: Layup, boards: number): Slot[] {
  const bumpers = bumperLaminations(layup);
  let [timbers, plates] = [0, 0];
  return layup.bands.flatMap((band) =>
    Array.from({ length: band.laminations }, (_, index): Slot => {
      const bottom = layup.depth - band.bottom - index * band.thickness;
      const place = { band, top: Math.max(0, bottom - band.thickness), bottom };
      if (isReinforcement(band.grade))
        return { ...place, role: 'plate', stream: STREAMS.plates + plates++ };
      return {
        ...place,
        role: timbers < bumpers ? 'bumper' : 'timber',
        stream: boards + timbers++,
      };
    }),
  );
}

/** One cross section of a simulated beam. Layers run from the bottom up. */
export interface Beam {
  readonly layers: readonly Layer[];
  /** The layers have this depth already, while moments per unit width still need the width. */
  readonly size: Size;
}

export function beamDrawer(layup: Layup, boards: number = STREAMS.midspan): (beam: number) => Beam {
  const { seed } = layup;
  const drawSize = sizeDrawer(layup);
  const withMoisture = moistureDrawer(layup);
  const layerDrawer = (band: Band): ((place: Place, key: number) => Layer) => {
    if (isReinforcement(band.grade)) {
      const draw = plateDrawer(band.grade);
      return (place, key) => plateLayer(place, draw(key));
    }
    const draw = timberDrawer(stockOf(layup, band), loadSpanOf(layup));
    return (place, key) => timberLayer(place, withMoisture(draw(key), key));
  };
  const slots = slotsOf(layup, boards).map((slot) => ({ ...slot, draw: layerDrawer(slot.band) }));
  return (beam) => {
    const size = drawSize(streamKey(seed, beam, STREAMS.size));
    const layers = slots.map(({ role, top, bottom, stream, draw }) =>
      draw(
        { role, top: top * size.depth, bottom: bottom * size.depth },
        streamKey(seed, beam, stream),
      ),
    );
    return { layers, size };
  };
}
