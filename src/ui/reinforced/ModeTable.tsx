import type { ReactNode } from 'react';
import type { ReinforcedValues } from '../../engine/simulation/reinforced';
import type { ModeShares } from '../../engine/simulation/reinforced/statistics';
import { FAILURE_MODE_LABELS, FAILURE_MODES, type FailureMode } from '../../model/standards/d7199';
import { Amount } from '../controls/Amount';
import { DataTable, type Column } from '../controls/DataTable';

export function ModeTable({ result }: { readonly result: ReinforcedValues }): ReactNode {
  const { tailModes, unreinforcedModes } = result.display;
  const series: [string, ModeShares][] = [
    ['All beams', result.failureModes],
    ['Weakest 5 %', tailModes],
  ];
  if (unreinforcedModes) series.push(['Unreinforced', unreinforcedModes]);
  const rows = FAILURE_MODES.filter((mode) => series.some(([, shares]) => shares[mode] > 0));
  const columns: Column<{ mode: FailureMode }>[] = [
    { id: 'mode', header: 'Failure mode', cell: ({ mode }) => FAILURE_MODE_LABELS[mode] },
    ...series.map(([header, shares]) => ({
      id: header,
      header,
      numeric: true,
      cell: ({ mode }: { mode: FailureMode }) => {
        if (shares[mode] === 0) return '–';
        return shares[mode] < 0.0005 ? '< 0.1 %' : <Amount value={shares[mode]} quantity="share" />;
      },
    })),
  ];
  return (
    <DataTable label="Failure modes" rows={rows.map((mode) => ({ mode }))} columns={columns} />
  );
}
