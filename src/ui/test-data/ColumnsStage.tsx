import type { ReactNode } from 'react';
import {
  cautionAbout,
  doubtAbout,
  pooledGroups,
  refusalOf,
  settingsFromHeadings,
  suggestMapping,
  type ColumnProfile,
} from '../../files/table/suggest';
import { GRADE_TAG } from '../../core/test-data/settings';
import type { Settings } from '../../core/contracts/test-kind';
import { testKind, type KindId } from '../../test-data/kinds';
import { kindAsGiven, questionsOf } from '../../test-data/variants';
import { changeImport, useImportSession, type Preview } from '../../state/test-data';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { FieldInput } from '../controls/FieldInput';
import { RoleRow } from './RoleRow';
import { describeFilters, RowFilters } from './RowFilters';
import { Stage } from './Stage';
import styles from './test-data.module.css';
import type { Layout } from './use-layout';

interface Props {
  readonly kind: KindId;
  readonly preview: Preview;
  readonly layout: Layout;
}

function stillNeeded(
  { test, mapping, rivals }: Layout,
  columns: readonly ColumnProfile[],
): string | undefined {
  const { measures, tags = [] } = test;
  const unchosen = [...tags, ...measures].find(
    ({ key, required }) => (required || rivals[key]) && !mapping[key],
  );
  if (unchosen) return `Choose the column for “${unchosen.label}”.`;
  const refused = measures.find((measure) => {
    const profile = columns[mapping[measure.key]?.column ?? -1];
    return profile && refusalOf(measure, profile);
  });
  if (refused) {
    const choice = test.modes
      ? 'Choose Bending under “Tested in”'
      : 'This import needs tension tests';
    return `${choice}. If the heading is wrong, change it in the table.`;
  }
  const unitless = measures.find(
    ({ key, units }) => mapping[key] && units.length > 0 && !mapping[key].unit,
  );
  if (unitless) return `Choose the unit of “${unitless.label}”.`;
  return measures.some(({ key }) => mapping[key])
    ? undefined
    : 'Choose the columns that hold the results.';
}

/** Why the chosen columns may not be the right ones. */
export function cautionsAbout(
  { test, mapping }: Layout,
  columns: readonly ColumnProfile[],
): string[] {
  return test.measures.flatMap((measure) => {
    const profile = columns[mapping[measure.key]?.column ?? -1];
    return (profile && (doubtAbout(measure, profile) ?? cautionAbout(measure, profile))) ?? [];
  });
}

export function ColumnsStage({ kind, preview: { columns }, layout }: Props): ReactNode {
  const { confirmed, settings, filters = [], mapping: chosen } = useImportSession(kind);
  const { setup, test, mapping, rivals } = layout;
  const { measures, tags = [] } = test;
  const questions = questionsOf(testKind(kind));
  // The strengths are chosen anew. What the user has said about the other columns stays.
  const changeSetup = (next: Settings): void => {
    const changed = kindAsGiven(kind, next);
    const kept = [...changed.measures.filter(({ failure }) => !failure), ...tags].flatMap(
      ({ key }) => (chosen && key in chosen ? [[key, chosen[key]] as const] : []),
    );
    changeImport(kind, {
      setup: next,
      mapping: chosen && { ...suggestMapping(changed, columns), ...Object.fromEntries(kept) },
    });
  };
  const confirm = (): void =>
    changeImport(kind, {
      confirmed: !confirmed,
      settings: { ...settings, ...(!confirmed && settingsFromHeadings(test, mapping, columns)) },
    });
  const roles = [
    ...tags.filter((tag) => tag.required),
    ...measures,
    ...tags.filter((tag) => !tag.required),
  ];
  const needed = stillNeeded(layout, columns);
  const doubts = cautionsAbout(layout, columns);
  const used = Object.values(mapping).flatMap((choice) => choice?.column ?? []);
  const pooled = filters.length === 0 ? pooledGroups(columns, used) : undefined;
  const gradeColumn = mapping[GRADE_TAG.key]?.column;
  const divided = filters.some(({ column }) => column === gradeColumn)
    ? undefined
    : columns[gradeColumn ?? -1];
  return (
    <Stage number={2} title="Columns and units">
      {confirmed ? (
        <ul className={styles.chips}>
          {test.modes && (
            <li>
              <span className="muted">Tested in:</span> {setup.mode}
            </li>
          )}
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
          {questions.length > 0 && (
            <div className={styles.settings}>
              {questions.map((field) => (
                <FieldInput
                  key={field.path}
                  field={field}
                  value={setup[field.path]}
                  onChange={(value) => changeSetup({ ...setup, [field.path]: value })}
                />
              ))}
            </div>
          )}
          {roles.map((role) => (
            <RoleRow
              key={role.key}
              role={role}
              columns={columns}
              choice={mapping[role.key]}
              rivals={rivals[role.key]}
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
      {divided?.values && !confirmed && (
        <Callout>
          “{divided.name.slice(0, 60)}” names {divided.values.length} groups, and each gets its own
          result and grade.
        </Callout>
      )}
      {pooled && (
        <Callout tone={confirmed ? 'warning' : undefined}>
          “{pooled.name.slice(0, 60)}” names {pooled.values?.length} groups, and all count as one
          sample. If they differ in grade or in how they were tested,{' '}
          {confirmed ? 'change the rows to use only one' : 'choose one under “Use only rows where”'}
          .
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
          onClick={confirm}
        >
          {confirmed ? 'Change columns, units or rows' : 'Confirm columns and units'}
        </Button>
        {needed && <span className="muted">{needed}</span>}
      </div>
    </Stage>
  );
}
