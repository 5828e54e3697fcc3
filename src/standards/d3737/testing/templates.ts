import { madeUp } from '../../../core/test-data/made-up';
import { FOOT, PSI } from '../../../core/units';

export const knotsTemplate = madeUp(100, { length: 10 * FOOT, width: 139.7 }, (piece) => {
  const count = Math.floor(9 * piece.chance());
  const positions = Array.from({ length: count }, () => Math.round(1200 * piece.chance()) / 10);
  return (count > 0 ? positions.sort((a, b) => a - b) : [null]).map((at) => ({
    Piece: piece.name,
    'Position (in)': at,
    'Knot size (in)': at === null ? null : Math.min(1.9, piece.value(0.95, 0.35, 0, 2)),
  }));
});

const FOR_24F = { targetE: 2.1e6 * PSI, allowable: 2400 * PSI, testLength: 8 * FOOT };

export const laminationsTemplate = madeUp(60, FOR_24F, (one) => ({
  Piece: one.name,
  'Long-span MOE (10⁶ psi)': one.value(2.15, 0.09, 0.8, 2),
  'Tension strength (psi)': one.value(6700, 0.22, 0.8),
}));

export const endJointsTemplate = madeUp(36, { allowable: 2400 * PSI }, (one) => ({
  Joint: one.name,
  'Tension strength (psi)': one.value(5700, 0.14, 1),
}));
