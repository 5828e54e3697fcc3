import { gradeNumber } from '../core/grade-fields';
import type { Band, Layup } from '../core/layup';
import { distributionOf, type Distribution } from '../models/beam-test/distribution';
import { fastSampler } from '../models/beam-test/kernel';
import { buildModel } from '../models/beam-test/model';
import type { BeamSample } from '../models/beam-test/sample';
import { BRANDNER_RANGE } from '../models/research/brandner';
import { research } from '../models/research/method';
import { coversBoards } from '../models/research/range';
import { calculateEn14080 } from '../standards/en14080/clauses/calculate';

// Every lesson is about a beam of one grade, and asks the product's own methods about it.

export interface Timber {
  readonly band: Band;
  /** The boards' 5 % tension strength, and its COV. */
  readonly tension: number;
  readonly cov: number;
}

export function timberOf({ bands }: Layup): Timber {
  const [band, other] = bands;
  const tension = band?.grade.tension?.characteristic;
  if (!band || other || tension === undefined) {
    throw new Error('A lesson needs a beam of one grade, with a board strength.');
  }
  return { band, tension, cov: gradeNumber(band.grade, 'tension.cov') };
}

export const sampleBeams = (layup: Layup): BeamSample =>
  fastSampler(buildModel(layup))(0, layup.beams);

/** The layup's virtual test. */
export function testBeams(layup: Layup): Distribution {
  const { strength, joint } = sampleBeams(layup);
  return distributionOf(strength, joint);
}

/** Absent outside a formula's range. */
export type ByFormula = Readonly<Record<'en14080' | 'colling' | 'brandner', number | undefined>>;

/** f_m,g,k of the 600 mm beam. */
export function formulaStrengths(layup: Layup): ByFormula {
  const [standard, models] = [calculateEn14080(layup), research(layup)];
  if (models.status !== 'ok') throw new Error(models.reason);
  const covered = coversBoards(BRANDNER_RANGE, timberOf(layup).band.grade);
  return {
    en14080: standard.status === 'ok' ? standard.glued.fmgk : undefined,
    colling: models.colling.fmgk,
    brandner: covered ? models.brandner.fmgk : undefined,
  };
}
