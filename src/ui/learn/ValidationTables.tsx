import type { ReactNode } from 'react';
import { BRANDNER_SERIES } from '../../learn/brandner-series';
import type { CalibrationPoint, Level, Verdict } from '../../learn/validation';
import type { BeamSeries } from '../../learn/beam-series';
import { formatValue } from '../../core/format';
import { resolveLayup } from '../../core/layup';
import { useUnits } from '../../state/settings';
import { Amount } from '../controls/Amount';
import { DataTable, type Column } from '../controls/DataTable';
import { formatChange } from '../optimize/text';
import { predictorName } from './predictors';
import { percent } from './wording';

function stressColumn<Row>(header: string, cell: (row: Row) => number): Column<Row> {
  return { header, quantity: 'stress', cell };
}

function numberColumn<Row>(header: string, cell: (row: Row) => string): Column<Row> {
  return { header, numeric: true, cell };
}

/** The first row, which has no verdict, holds the tests. */
export function ErrorTable(props: { verdicts: readonly Verdict[]; level: Level }): ReactNode {
  const { verdicts, level } = props;
  type Row = Partial<Verdict>;
  const columns: Column<Row>[] = [
    {
      header: 'Method',
      cell: ({ predictor }) => (predictor ? predictorName(predictor, level) : 'Tested'),
    },
    ...BRANDNER_SERIES.map(({ name, tested }, index) => ({
      header: <span className="nowrap">Series {name}</span>,
      quantity: 'stress' as const,
      cell: ({ predictions }: Row) => {
        const own = predictions?.[index];
        return (
          <>
            <Amount value={own?.predicted ?? tested[level]} quantity="stress" bare />{' '}
            {own && <div className="muted small">{formatChange(own.error)}</div>}
          </>
        );
      },
    })),
    numberColumn('Mean error', ({ meanError }) =>
      meanError === undefined ? '' : formatChange(meanError),
    ),
  ];
  return (
    <DataTable<Row>
      label="Predicted and tested strengths"
      rows={[{}, ...verdicts]}
      columns={columns}
      isMarked={({ predictor }) => !predictor}
    />
  );
}

export function SeriesTable({ chosen }: { readonly chosen: BeamSeries }): ReactNode {
  const units = useUnits();
  const rows = BRANDNER_SERIES.flatMap((series) => {
    const { bands, width, depth } = resolveLayup(series.design);
    const size = [width, depth].map((side) => formatValue(side, 'length', units)).join(' × ');
    return bands.map(({ grade }) => ({ series, grade, size }));
  });
  type Row = (typeof rows)[number];
  const columns: Column<Row>[] = [
    { header: 'Series', cell: ({ series }) => series.name },
    { header: 'Timber', cell: ({ grade }) => grade.id },
    { header: 'Section', quantity: 'length', cell: ({ size }) => size },
    numberColumn('Beams', ({ series }) => String(series.tested.beams)),
    stressColumn('Boards f_{t,0,l,k}', ({ grade }) => grade.tension?.characteristic ?? NaN),
    numberColumn('Board COV', ({ grade }) => percent(grade.tension?.cov ?? NaN, 1)),
    stressColumn('Joints f_{m,j,k}', ({ grade }) => grade.fingerJointStrength ?? NaN),
    numberColumn('Joint COV', ({ grade }) => percent(grade.fingerJointCov ?? NaN, 1)),
  ];
  return (
    <DataTable
      label="The five series"
      rows={rows}
      columns={columns}
      isMarked={({ series }) => series === chosen}
    />
  );
}

export function CalibrationTable(props: { points: readonly CalibrationPoint[] }): ReactNode {
  const columns: Column<CalibrationPoint>[] = [
    { header: 'Standard layup', cell: ({ name, grade }) => `${name} of ${grade}` },
    stressColumn('Joints f_{m,j,k}', ({ joint }) => joint),
    stressColumn('EN 14080 formula', ({ formula }) => formula),
    stressColumn('Virtual test, 5 % value', ({ simulation }) => simulation),
    numberColumn('Difference', ({ difference }) => formatChange(difference)),
  ];
  return <DataTable label="Calibration" rows={props.points} columns={columns} />;
}
