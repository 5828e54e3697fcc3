import { eachLamination, type Layup } from '../../../core/layup';
import type { FailureMode } from '../tables/reinforcement';
import { grossSectionModulus } from '../../../core/section/section';
import { beamDrawer } from './draw';
import { THIRD_POINT_DEFLECTION } from './plate-ends';
import { plainTester } from './section-test';
import type { Layer } from './layer';
import type { State } from './cross-section';
import { endTester } from './end-failure';
import { loadToFailure, locate } from './moment-curvature';

// What leaves this file is as the views draw it: heights above the bottom, and tension positive.

export interface TracePoint {
  readonly topStrain: number;
  readonly bottomStrain: number;
  readonly curvature: number;
  readonly moment: number;
  /** The moment over the gross section modulus. */
  readonly grossStress: number;
  /** Both third-point loads together. */
  readonly load: number;
  /** The deflection at midspan, from bending alone. */
  readonly deflection: number;
  readonly neutralAxis: number;
  /** For each layer, the corners of its stress diagram from its top down, as [height, stress]. */
  readonly stresses: readonly (readonly (readonly [number, number])[])[];
}

export interface TraceBreak {
  /** The index of the last point before the break. */
  readonly point: number;
  readonly layer: number;
  readonly mode: FailureMode;
}

/** One simulated beam from the first load to the end. */
export interface BeamTrace {
  readonly beam: number;
  readonly depth: number;
  /** From the bottom up. `number` counts the timber laminations from 1. */
  readonly layers: readonly {
    readonly bottom: number;
    readonly top: number;
    readonly role: Layer['role'];
    readonly grade: string;
    readonly number: number;
  }[];
  readonly points: readonly TracePoint[];
  readonly breaks: readonly TraceBreak[];
  readonly peak: number;
  readonly mode: FailureMode;
  /** What fails at the last point leaves next to nothing. */
  readonly collapses: boolean;
}

/** The step in top strain that the standard suggests (X1.1.11). */
const STANDARD_STEP = 0.0001;
/** The curve ends once the moment stays below this share of its peak. */
const RESIDUE = 0.3;

interface Bent {
  readonly moment: number;
  readonly curvature: number;
}

/** The curvature at which each moment is first reached: flat across the dip after a break. */
function risingEnvelope(path: readonly Bent[]): Bent[] {
  const envelope: Bent[] = [];
  let highest = 0;
  for (const [index, to] of path.entries()) {
    const from = path[index - 1];
    if (!from || to.moment <= highest) continue;
    const share = (highest - from.moment) / (to.moment - from.moment);
    const curvature = from.curvature + share * (to.curvature - from.curvature);
    envelope.push({ moment: highest, curvature }, to);
    highest = to.moment;
  }
  return envelope;
}

/**
 * Eq X1.4 by the moment-area rule. The load span has the point's own curvature. In the outer
 * thirds the moment falls in a straight line, and each section is on the rising envelope.
 */
function midspanDeflection(
  span: number,
  { moment, curvature }: Bent,
  envelope: readonly Bent[],
): number {
  if (moment <= 0) return 0;
  let integral = 0;
  for (const [index, to] of envelope.entries()) {
    const from = envelope[index - 1];
    if (!from || from.moment >= moment || to.moment === from.moment) continue;
    const end = Math.min(moment, to.moment);
    const share = (end - from.moment) / (to.moment - from.moment);
    const last = from.curvature + share * (to.curvature - from.curvature);
    const weighted = from.curvature * (2 * from.moment + end) + last * (from.moment + 2 * end);
    integral += ((end - from.moment) * weighted) / 6;
  }
  return span ** 2 * (integral / (9 * moment ** 2) + (5 / 72) * curvature);
}

export function traceBeam(layup: Layup, beam: number, step = STANDARD_STEP): BeamTrace {
  const { span } = layup;
  const { layers, size } = beamDrawer(layup)(beam);
  const [width, depth] = [size.width * layup.width, size.depth * layup.depth];
  const ends = endTester(layup, plainTester)?.(beam);
  const endMoment = (ends?.peak ?? Infinity) / size.width;
  let previous: State | undefined;
  let cutOff = false;
  const path: Omit<TracePoint, 'deflection'>[] = [];
  const breaks: TraceBreak[] = [];
  const midspan = loadToFailure(layers, step, {
    state(reached, section) {
      if (cutOff) return;
      // The curve stops where a plate's end fails.
      cutOff = reached.moment > endMoment;
      const state =
        cutOff && previous
          ? locate(section, previous, reached, (at) => at.moment - endMoment)
          : reached;
      previous = state;
      const { strain, curvature } = state;
      const moment = width * state.moment;
      path.push({
        topStrain: -strain,
        bottomStrain: curvature * depth - strain,
        curvature,
        moment,
        grossStress: moment / grossSectionModulus(layup.width, layup.depth),
        load: (6 * moment) / span,
        neutralAxis: depth - (strain > 0 ? strain / curvature : 1 / state.curvatureRate),
        stresses: layers.map((layer) =>
          section.stresses(layer, state).map(([down, stress]) => [depth - down, -stress] as const),
        ),
      });
    },
    failure(layer, failure) {
      if (!cutOff)
        breaks.push({ point: path.length - 1, layer: layers.indexOf(layer), mode: failure });
    },
  });
  const { peak, mode } = ends && endMoment < midspan.peak ? { ...ends, peak: endMoment } : midspan;
  // Beyond a plate's end the beam is softer, which adds to its deflection as if elastic.
  const EI = size.width * midspan.stiffness;
  const softer = ends ? 1 / ends.stiffness(EI) - 1 / EI : 0;
  const addedPerMoment = (THIRD_POINT_DEFLECTION * span ** 2 * softer) / layup.width;
  const last = path.findLastIndex((point) => point.moment >= RESIDUE * width * peak);
  const envelope = risingEnvelope(path);
  const bands = eachLamination(layup.bands);
  let timbers = 0;
  return {
    beam,
    depth,
    layers: layers.map(({ top, bottom, role }, index) => ({
      bottom: depth - bottom,
      top: depth - top,
      role,
      grade: bands[index]?.grade.id ?? '',
      number: role === 'plate' ? timbers : ++timbers,
    })),
    points: path.slice(0, last + 1).map((point) => ({
      ...point,
      deflection: midspanDeflection(span, point, envelope) + addedPerMoment * point.moment,
    })),
    breaks: breaks.filter(({ point }) => point <= last),
    peak: cutOff ? last : path.findIndex((point) => point.moment === width * peak),
    mode,
    collapses: cutOff || breaks.some(({ point }) => point === last),
  };
}
