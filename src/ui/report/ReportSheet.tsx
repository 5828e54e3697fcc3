import type { ReactNode } from 'react';
import { titleOf } from '../../state/title';
import type { Section } from '../../core/section/section';
import { formatNumber } from '../../core/format';
import type { Layup } from '../../core/layup';
import { Bullets } from '../controls/lists';
import { RichText } from '../controls/RichText';
import { describeLayup } from '../drawings/describe-layup';
import { comparisonOf } from '../results/comparison';
import { ComparisonChart } from '../results/ComparisonChart';
import { type ResultSlots } from '../../state/results';
import type { ResultKey } from '../../core/contracts/standard';
import { isSimulation, CARDS } from '../../registry/standards';
import { leadingMethods } from '../results/headline';
import { ResultNote } from '../results/ResultNote';
import { SimulationChart } from './SimulationChart';
import { inputsOf } from './grade-inputs';
import { GradeInputs } from './GradeInputs';
import { LayupSection } from './LayupSection';
import { MethodSection, type WorkingLevel } from './MethodSection';
import { Paper } from './Paper';
import styles from './report.module.css';
import { Summary } from './Summary';

const LIMITS = [
  'Glulam Layup calculates; it does not certify. A class or design value holds in production only with the grading, joint tests, bonding and factory control that its standard requires.',
  'These are properties of the layup. The check of a beam under its loads is on the datasheet.',
  'A value marked “est.” rests on at least one estimated input.',
];

const INDICATIVE = 'A value marked “indicative” comes from the virtual test, not from a standard.';

const WORKING_LEFT_OUT: Readonly<Record<WorkingLevel, readonly string[]>> = {
  none: ['This report leaves out the working. The report with “All working” has every step.'],
  main: [
    'This report has the working of the leading values only. The report with “All working” has every step.',
  ],
  all: [],
};

function Chapter({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className={styles.chapter}>
      <RichText as="h2" text={title} />
      {children}
    </section>
  );
}

interface Props {
  readonly layup: Layup;
  readonly section: Section;
  /** Only finished results of this layup have a value. */
  readonly slots: ResultSlots;
  /** The chosen standard, and then any other methods that were asked for. */
  readonly methods: readonly ResultKey[];
  readonly level: WorkingLevel;
}

/** The calculation report as it prints. */
export function ReportSheet({ layup, section, slots, methods, level }: Props): ReactNode {
  const grades = [...new Set(layup.zones.map((zone) => zone.grade))];
  const alone = methods.length === 1;
  const comparison = alone ? [] : comparisonOf(slots);
  const absences = methods.flatMap((method) => {
    const { value: result, error } = slots[method];
    if (result?.status === 'ok') return [];
    return `${CARDS[method].title}: ${result?.reason ?? `Not calculated. ${error}`}`;
  });
  const leading = leadingMethods(layup, slots);
  const details = methods.flatMap((method) => slots[method].value?.detail ?? []);
  const run = `${formatNumber(layup.beams, 0)} beams with seed ${layup.seed}.`;
  return (
    <Paper
      kind="Calculation report"
      title={titleOf(layup.design)}
      subtitle={describeLayup(layup)}
      testId="report"
    >
      <Chapter title="Results">
        <Summary
          methods={methods.filter((key, index) => index === 0 || leading.includes(key))}
          slots={slots}
        />
      </Chapter>
      <Chapter title="Layup">
        <LayupSection
          layup={layup}
          section={section}
          methods={methods}
          stresses={details.find((detail) => detail.stresses)?.stresses}
        />
      </Chapter>
      <Chapter title="Inputs and their origins">
        <GradeInputs grades={grades} shown={alone ? inputsOf(methods, details) : undefined} />
      </Chapter>
      {methods.map((method) => {
        const result = slots[method].value;
        const { title, about } = CARDS[method];
        if (!result?.detail) return null;
        return (
          <Chapter key={method} title={title}>
            <RichText
              as="p"
              className="muted"
              text={isSimulation(method) ? `${about} This run: ${run}` : about}
            />
            <MethodSection
              method={method}
              result={result}
              detail={result.detail}
              level={level}
              summarized={alone}
            >
              <SimulationChart method={method} />
              <ResultNote method={method} />
            </MethodSection>
          </Chapter>
        );
      })}
      {comparison.length > 0 && (
        <Chapter title="The methods side by side">
          <ComparisonChart groups={comparison} />
        </Chapter>
      )}
      <Chapter title="Limits">
        <Bullets
          className={styles.notes}
          texts={[
            ...LIMITS,
            ...(alone ? [] : [INDICATIVE]),
            ...WORKING_LEFT_OUT[level],
            ...absences,
          ]}
        />
        <p className={styles.signatures}>
          <span>Prepared by, date</span>
          <span>Checked by, date</span>
        </p>
      </Chapter>
    </Paper>
  );
}
