import { madeUp } from '../../../core/test-data/made-up';
import { FOOT } from '../../../core/units';

export const lamstockTemplate = madeUp(120, { testLength: 8 * FOOT }, (one) => {
  // A piece breaks in one of the three tests only.
  const ifTested = (test: number, strength: number) => (one.index % 3 === test ? strength : null);
  const strengths = {
    'UTS (psi)': ifTested(0, one.value(5600, 0.28, 0.85)),
    'UCS (psi)': ifTested(1, one.value(7000, 0.13, 0.7)),
    'Finger joint (psi)': ifTested(2, one.value(5800, 0.15, 0.3)),
  };
  return { Piece: one.name, 'MOE (10⁶ psi)': one.value(2, 0.13, 0.9, 2), ...strengths };
});

export const modelAcceptanceTemplate = madeUp(60, {}, (beam) => {
  const cell = Math.floor(beam.index / 10);
  const ratio = 1 + (cell % 3);
  const [strength, E] = [(cell < 3 ? 7000 : 6200) + 700 * ratio, 1.8 + 0.07 * ratio];
  const mode = ratio === 3 ? 'Compression' : 'Tension';
  return {
    Beam: beam.name,
    Cell: `${cell < 3 ? 12 : 24} in deep at ${ratio} %`,
    'MOR (psi)': beam.value(strength, 0.05, 0.8),
    'MOE (10⁶ psi)': beam.value(E, 0.04, 0.6, 2),
    'Failure mode': mode,
    'Model 5 % LEL (psi)': Math.round(0.92 * strength),
    'Model MOE (10⁶ psi)': Number(E.toFixed(2)),
    'Model failure mode': mode,
  };
});
