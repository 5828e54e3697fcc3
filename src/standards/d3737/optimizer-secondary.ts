import { resolveLayup, type Layup } from '../../core/layup';
import type { Design } from '../../core/design';
import { usesCompressionKnots } from './clauses/axial';
import { SHEAR_ALLOWANCE, timberOf } from './clauses/timber';
import { secondaryProperties } from './clauses/secondary';
import { slopeFactor } from './tables/factors';
import { sureCount } from '../../core/search/box';
import { SLACK, type Demands } from '../../core/search/demands';
import { withZones, type Material } from '../../core/search/material';

/** What a class or a combination may ask besides bending and E_x. `Frc` is bearing on the sides too. */
export const SECONDARY = [
  'Fby',
  'Ey',
  'Ft',
  'Fc',
  'Fvx',
  'Fvy',
  'FcPerpBottom',
  'FcPerpTop',
  'Frc',
] as const;

export type SecondaryKey = (typeof SECONDARY)[number];

export type Secondary = Readonly<Partial<Record<SecondaryKey, number>>>;

/** A property is absent where a grade lacks its inputs. */
export function secondaryValues(layup: Layup, keys: readonly SecondaryKey[]): Secondary {
  const steps = secondaryProperties(timberOf(layup), keys).groups.flatMap((group) => group.steps);
  return Object.fromEntries(steps.map(({ id, value }) => [id, value]));
}

/** The most that a material's own limits can be: those of a beam made of it alone. */
export function secondaryAlone(design: Design, material: Material, count: number): Secondary {
  const layup = resolveLayup(withZones(design, [{ material, count }]));
  const alone = secondaryValues(layup, SECONDARY);
  if (!usesCompressionKnots(timberOf(layup))) return alone;
  // Knots over the whole section (7.3.1) may count for less beside a clearer grade, but its slope stays.
  const { compressionStressIndex = 0, slopeOfGrain } = material.grade.d3737 ?? {};
  return { ...alone, Fc: compressionStressIndex * slopeFactor(slopeOfGrain, 'compression') };
}

/** `alone` has an entry for each zone. */
export function demandSecondary(
  demands: Demands,
  alone: readonly Secondary[],
  least: Required<Secondary>,
): void {
  const { zones, laminations, balanced } = demands.box;
  const { axisMin, axisMax } = demands.section;
  const misses = (index: number, key: SecondaryKey): boolean =>
    (alone[index]?.[key] ?? 0) < least[key] * (1 - SLACK);
  const top = zones.length - 1;
  if (misses(0, 'FcPerpBottom')) demands.without(0);
  if (misses(top, 'FcPerpTop')) demands.without(top);
  demands.meanStiffness(0, least.Ey / SHEAR_ALLOWANCE);
  const shear = alone.map(({ Fvy = 0 }) => Fvy);
  demands.mean(shear, least.Fvy);
  // 5.4: equal strain matters only where some grade is too weak by itself.
  const weakEdgewise = zones.some((zone, index) => sureCount(zone) > 0 && misses(index, 'Fby'));

  for (const [index, zone] of zones.entries()) {
    const { Fby = 0, Fc = 0, Fvx = 0 } = alone[index] ?? {};
    const { E } = zone.material;
    if (misses(index, 'Ft') || misses(index, 'Frc')) demands.without(index);
    if (weakEdgewise || misses(index, 'Fby')) demands.meanStiffness(index, (least.Fby * E) / Fby);
    // The added bending of an unsymmetric layup never relieves the grade at mid-depth.
    const central = 2 * zone.bottomMax <= laminations && 2 * zone.topMin >= laminations;
    if (balanced || central) demands.meanStiffness(index, (least.Fc * E) / Fc);
    if (!misses(index, 'Fvx')) continue;
    // Eq 6: such a grade has to keep this far from the neutral axis, on one side or the other.
    const clear = (laminations / 2) * Math.sqrt(1 - Fvx / least.Fvx) - 1e-6;
    if (zone.bottomMax < axisMin + clear) demands.between(index, 0, axisMax - clear);
    if (zone.topMin > axisMax - clear) demands.between(index, axisMin + clear, laminations);
  }
}
