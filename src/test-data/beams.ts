import type { BeamVerdict, Evaluation, Study } from '../core/contracts/evaluator';
import { formatPercent } from '../core/format';
import { BENDING, lowerLimit, MODULUS, summarize } from '../core/test-data/limit';
import { FEWEST_BEAMS, FEWEST_TESTS } from '../core/test-data/settings';
import { evaluation, optionalResults, resultsOf } from '../core/test-data/study';
import { warning } from '../core/working/build';

const CLAUSE = 'ISO/TR 19623 5.7';
const RULE = 'a characteristic value needs';

/** The beams that were tested are those of `study.layup`. */
export function beams(study: Study, verdicts: readonly BeamVerdict[]): Evaluation {
  const { layup, prediction } = study;
  if (!layup) throw new Error('Beam tests are evaluated for a design.');
  const strengths = resultsOf(study, 'bending', BENDING.name, FEWEST_BEAMS, RULE);
  const moduli = optionalResults(study, 'E', 'modulus', FEWEST_BEAMS, RULE);
  const densities = optionalResults(study, 'density', 'density', FEWEST_BEAMS, RULE);
  const E = moduli && summarize(moduli, MODULUS);
  const bending = lowerLimit(strengths, BENDING, { basis: 'lognormal', clause: CLAUSE });
  const excess = prediction && prediction.mean / bending.mean.value - 1;
  const parts = verdicts.flatMap(({ title, evaluate }) => {
    const result = evaluate({ layup, strengths, moduli, densities }, study);
    return result ? [{ title, result }] : [];
  });
  return evaluation(
    {
      headline: bending.limit,
      summary: [bending.n, bending.mean, bending.cov, E?.mean],
      governs:
        excess === undefined
          ? 'At the size tested.'
          : `At the size tested. The simulation’s mean is ${formatPercent(Math.abs(excess), 1)} ${excess < 0 ? 'below' : 'above'} that of the tests.`,
      groups: [
        { title: 'Bending strength', steps: bending.steps },
        { title: 'Modulus of elasticity', steps: E?.steps ?? [] },
      ],
      notes: [
        strengths.length < FEWEST_TESTS &&
          warning(
            'small-sample',
            `With only ${strengths.length} beams the 5 % value is set low for safety, and a certifier may ask for more.`,
          ),
      ],
    },
    { parts },
  );
}
