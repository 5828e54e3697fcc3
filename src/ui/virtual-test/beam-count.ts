import { formatNumber } from '../../model/format';

export function beamCount(beams: number): string {
  return `${formatNumber(beams, 0)} ${beams === 1 ? 'beam' : 'beams'}`;
}
