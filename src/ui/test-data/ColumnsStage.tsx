import type { ReactNode } from 'react';
import { cautionAbout, doubtAbout, pooledGroups, type Mapping } from '../../files/table/suggest';
import { TEST_KINDS, type KindId } from '../../model/test-data/kinds';
import { changeImport, useImportSession, type Preview } from '../../state/test-data';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { RoleRow } from './RoleRow';
import { describeFilters, RowFilters } from './RowFilters';
import { Stage } from './Stage';
import styles from './test-data.module.css';

interface Props {
  readonly kind: KindId;
  readonly preview: Preview;
  readonly mapping: Mapping;
}

function stillNeeded(kind: KindId, mapping: Mapping): string | undefined {
  const { measures, tags = [] } = TEST_KINDS[kind];
  const unchosen = [...tags, ...measures].find(({ key, required }) => required && !mapping[key]);
  if (unchosen) return `Choose the column for “${unchosen.label}”.`;
  const unitless = measures.find(
    ({ key, units }) => mapping[key] && units.length > 0 && !mapping[key].unit,
  );
  if (unitless) return `Choose the unit of “${unitless.label}”.`;
  return measures.some(({ key }) => mapping[key])
    ? undefined
    : 'Choose the columns that hold the results.';
}

export function ColumnsStage({ kind, preview: { columns }, mapping }: Props): ReactNode {
  const { confirmed, filters = [] } = useImportSession(kind);
  const { measures, tags = [] } = TEST_KINDS[kind];
  const roles = [
    ...tags.filter((tag) => tag.required),
    ...measures,
    ...tags.filter((tag) => !tag.required),
  ];
  const needed = stillNeeded(kind, mapping);
  const doubts = measures.flatMap((measure) => {
    const profile = columns[mapping[measure.key]?.column ?? -1];
    return (profile && (doubtAbout(measure, profile) ?? cautionAbout(measure, profile))) ?? [];
  });
  const used = Object.values(mapping).flatMap((choice) => choice?.column ?? []);
  const pooled = filters.length === 0 ? pooledGroups(columns, used) : undefined;
  return (
    <Stage number={2} title="Columns and units">
      {confirmed ? (
        <ul className={styles.chips}>
          {roles.map(({ key, label }) => {
            const choice = mapping[key];
            const name = columns[choice?.column ?? -1]?.name ?? '';
            return (
              choice && (
                <li key={key}>
                  <span className="muted">{label}:</span> {name.slice(0, 60)}
                  {choice.unit && !name.includes(choice.unit) && ` (${choice.unit})`}
                </li>
              )
            );
          })}
          {describeFilters(columns, filters).map((filter) => (
            <li key={filter}>
              <span className="muted">Only</span> {filter}
            </li>
          ))}
        </ul>
      ) : (
        <>
          <p className="muted">
            These are suggestions. Check each one: a wrong unit gives a wrong result.
          </p>
          {roles.map((role) => (
            <RoleRow
              key={role.key}
              role={role}
              columns={columns}
              choice={mapping[role.key]}
              onChange={(choice) =>
                changeImport(kind, { mapping: { ...mapping, [role.key]: choice } })
              }
            />
          ))}
          <RowFilters
            columns={columns}
            filters={filters}
            onChange={(next) => changeImport(kind, { filters: next })}
          />
        </>
      )}
      {pooled && (
        <Callout tone={confirmed ? 'warning' : undefined}>
          <span>
            “{pooled.name.slice(0, 60)}” names {pooled.values?.length} groups, and all count as one
            sample. If they differ in grade or in how they were tested,{' '}
            {confirmed
              ? 'change the rows to use only one'
              : 'choose one under “Use only rows where”'}
            .
          </span>
        </Callout>
      )}
      {confirmed &&
        doubts.map((doubt) => (
          <Callout key={doubt} tone="warning">
            <span>{doubt}</span>
          </Callout>
        ))}
      <div className="row">
        <Button
          variant={confirmed ? 'link' : 'primary'}
          disabled={needed !== undefined}
          onClick={() => changeImport(kind, { confirmed: !confirmed })}
        >
          {confirmed ? 'Change columns, units or rows' : 'Confirm columns and units'}
        </Button>
        {needed && <span className="muted">{needed}</span>}
      </div>
    </Stage>
  );
}
