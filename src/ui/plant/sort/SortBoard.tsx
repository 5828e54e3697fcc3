import type { ReactNode } from 'react';
import { formatNumber } from '../../../core/format';
import type { ColumnProfile } from '../../../files/table/suggest';
import {
  hasRejects,
  lessIsBetter,
  turnedRound,
  withGradeAdded,
  withRejects,
  type Sorting,
} from '../../../plant/sort/sorting';
import {
  changeSort,
  useChecked,
  useSortChoices,
  useSorted,
  type Outlined,
} from '../../../state/plant/sort';
import { suggestSorting } from '../../../state/plant/sort-suggestions';
import { Button } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { Checkbox } from '../../controls/Checkbox';
import { classes } from '../../controls/classes';
import { BestThresholds } from './BestThresholds';
import { GradeCard } from './GradeCard';
import { MakeGrades } from './MakeGrades';
import styles from './sort.module.css';
import { SortPlot } from './SortPlot';

interface Props {
  readonly outline: Outlined;
  readonly columns: readonly ColumnProfile[];
  /** The file and its filters, as a grade records them. */
  readonly sample: string;
  readonly madeUp: boolean;
  /** The outline belongs to earlier choices. */
  readonly stale: boolean;
}

/** The plot with its thresholds, the grades that they give, and what can be made of them. */
export function SortBoard({ outline, columns, sample, madeUp, stale }: Props): ReactNode {
  const { query, names, scale } = outline;
  const [heading = '', secondHeading] = [query.by, query.second].map((column) =>
    columns[column ?? -1]?.name.slice(0, 40),
  );
  const { sortings } = useSortChoices(query.source);
  const key = JSON.stringify([query.by, names]);
  const chosen = sortings?.[key] ?? suggestSorting(outline, heading, madeUp);
  const sorting = {
    ...chosen,
    secondLowerIsBetter: chosen.secondLowerIsBetter ?? lessIsBetter(secondHeading ?? ''),
  };
  const { sorted: latest, current, error, begin } = useSorted(query, sorting);
  const change = (next: Sorting): void => {
    begin(next);
    changeSort(query.source, {
      sortings: {
        ...sortings,
        [key]: {
          ...next,
          secondLowerIsBetter: secondHeading ? next.secondLowerIsBetter : undefined,
        },
      },
    });
  };
  const sorted = latest?.grades.length === sorting.grades.length ? latest : undefined;
  const checked = useChecked(query, sorting);
  const failure = error ?? checked.error;
  const added = withGradeAdded(sorting, scale);
  const grades = [...sorting.grades.keys()];

  return (
    <>
      <Card
        className={classes(stale && 'stale')}
        data-testid="sorting"
        data-state={error ? 'error' : current && !stale ? 'done' : 'running'}
      >
        <SortPlot
          outline={outline}
          heading={heading}
          sorting={sorting}
          sorted={sorted}
          onChange={change}
        />
        {failure && <Callout tone="error">{failure}</Callout>}
        <div className={styles.grades}>
          {(sorting.lowerIsBetter ? grades : grades.toReversed()).map((grade) => (
            <GradeCard
              key={grade}
              grade={grade}
              outline={outline}
              sorting={sorting}
              found={sorted?.grades[grade]}
              check={
                names
                  ? undefined
                  : { values: checked.value?.crossValidated[grade], stale: checked.stale }
              }
              secondHeading={secondHeading}
              onChange={change}
            />
          ))}
        </div>
        <p className="muted small">
          Yields are shares of the {formatNumber(outline.counted, 0)} boards in{' '}
          {query.log?.source.name ?? 'the table'}.
        </p>
        {!names && (
          <>
            <div className="row">
              <Button disabled={!added} onClick={() => added && change(added)}>
                Add a grade
              </Button>
              <Checkbox
                label="Reject the worst boards"
                checked={hasRejects(sorting)}
                onChange={(wanted) => change(withRejects(sorting, wanted, scale))}
              />
              <Checkbox
                label="Lower is better, as for knots"
                checked={sorting.lowerIsBetter === true}
                onChange={() => change(turnedRound(sorting))}
              />
              {secondHeading && (
                <Checkbox
                  label="The second limit is an upper one"
                  checked={sorting.secondLowerIsBetter}
                  onChange={(secondLowerIsBetter) => change({ ...sorting, secondLowerIsBetter })}
                />
              )}
            </div>
            <p className="muted small">
              Thresholds chosen on a sample flatter it. The cross-validated values come from boards
              that had no say in the thresholds, and are the fairer guide. A grading machine’s
              settings need approval under EN 14081.
            </p>
          </>
        )}
      </Card>
      <div className={styles.pair}>
        {!names && (
          <BestThresholds
            query={query}
            heading={heading}
            sorting={sorting}
            madeUp={madeUp}
            onChange={change}
          />
        )}
        <MakeGrades
          source={query.source}
          sorting={sorting}
          sorted={sorted}
          checked={checked.value}
          settled={current && !stale && checked.state === 'done'}
          origin={{ sample, heading, secondHeading, madeUp, names }}
          onChange={change}
        />
      </div>
    </>
  );
}
