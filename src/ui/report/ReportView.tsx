import { useState, type ReactNode } from 'react';
import { titleOf } from '../../state/title';
import { resultJson } from '../../files/result-json';
import { useLayup } from '../../state/design';
import { cancelSimulation, retryResults, useAnalysis } from '../../state/results';
import { useUnits } from '../../state/settings';
import type { ResultKey } from '../../core/contracts/standard';
import { hrefOf } from '../../state/route';
import { Button, ButtonLink } from '../controls/Button';
import { Card } from '../controls/Card';
import { Checkbox } from '../controls/Checkbox';
import { classes } from '../controls/classes';
import { plainText } from '../controls/RichText';
import { Segmented } from '../controls/Segmented';
import { Select } from '../controls/Select';
import { SlotStatus } from '../controls/SlotStatus';
import { downloadJson } from '../documents/downloads';
import { TableMenu } from '../export/TableMenu';
import { useResultSlots } from '../../state/results';
import { isSimulation, CARDS, RESULT_KEYS } from '../../registry/standards';
import { leadingMethods } from '../results/headline';
import { VALUE_HEADER, valueRows } from '../working/table-rows';
import type { WorkingLevel } from './MethodSection';
import { ParticularsForm } from './Paper';
import styles from './report.module.css';
import { ReportSheet } from './ReportSheet';

const LEVELS = { none: 'No working', main: 'Main working', all: 'All working' };

const SIMULATION_KEYS = RESULT_KEYS.filter(isSimulation);

/** The report is in the page only while its results are current, so a stale one cannot be printed. */
export function ReportView(): ReactNode {
  const layup = useLayup();
  const units = useUnits();
  const analysis = useAnalysis();
  const slots = { ...useResultSlots() };
  const [level, setLevel] = useState<WorkingLevel>('none');
  const [picked, setPicked] = useState<ResultKey>();
  const [others, setOthers] = useState(false);
  const leading = leadingMethods(layup, slots);
  const fitting = leading.filter((key) => !isSimulation(key) && slots[key].value?.status === 'ok');
  // A reinforced beam, or one that no standard covers, is reported by its bending test.
  const choices = fitting.length > 0 ? fitting : leading.filter(isSimulation);
  const chosen = choices.filter((key, index) =>
    picked && choices.includes(picked) ? key === picked : index === 0,
  );
  const methods = others ? [...new Set([...chosen, ...leading, ...RESULT_KEYS])] : chosen;
  const unfinished = SIMULATION_KEYS.filter((key) => slots[key].state !== 'done');
  for (const key of unfinished) slots[key] = { ...slots[key], value: undefined };
  const awaited = unfinished.filter((key) => methods.includes(key));
  const waiting =
    analysis.state !== 'done' || awaited.some((key) => slots[key].state === 'running');
  const complete = analysis.state === 'done' && unfinished.length === 0;
  const name = titleOf(layup.design);

  const saveJson = (): void => {
    const simulations = SIMULATION_KEYS.map((key) => [key, slots[key].value]);
    const json = resultJson({ ...analysis.value, ...Object.fromEntries(simulations) }, 2);
    downloadJson(json, `${name} - results.json`);
  };
  const allValues = () => [
    ['Method', ...VALUE_HEADER],
    ...RESULT_KEYS.flatMap((key) =>
      valueRows(slots[key].value?.detail?.groups ?? [], units).map((row) => [
        plainText(CARDS[key].title),
        ...row,
      ]),
    ),
  ];

  return (
    <div className={styles.view}>
      <div className={classes(styles.toolbar, 'row screen-only')}>
        <h1>Report</h1>
        <ButtonLink variant="link" href={hrefOf('span', 'datasheet')}>
          One-page datasheet
        </ButtonLink>
        <Button disabled={!complete} onClick={saveJson}>
          Save JSON
        </Button>
        <TableMenu
          label="Save values"
          name={`${name} - values`}
          rows={allValues}
          disabled={!complete}
        />
        <Button variant="primary" disabled={waiting} onClick={() => print()}>
          Print
        </Button>
      </div>
      <div className="row screen-only">
        {choices.length > 1 && (
          <Select
            label="Standard"
            labelAt="beside"
            options={choices.map((key) => ({ value: key, label: CARDS[key].title }))}
            value={chosen[0]}
            onChange={setPicked}
          />
        )}
        <Segmented label="How much working" options={LEVELS} value={level} onChange={setLevel} />
        <Checkbox label="Add the other methods" checked={others} onChange={setOthers} />
      </div>
      <ParticularsForm />
      {(waiting || awaited.length > 0) && (
        <Card className={classes(!waiting && 'screen-only')}>
          <p>
            {waiting
              ? 'The report appears once its results are calculated.'
              : 'The report leaves out what was not calculated, and says so.'}
          </p>
          <SlotStatus label="The standards" slot={{ ...analysis, retry: retryResults }} />
          {awaited.map((key) => (
            <SlotStatus
              key={key}
              label={CARDS[key].title}
              slot={{ ...slots[key], retry: retryResults, cancel: () => cancelSimulation(key) }}
            />
          ))}
        </Card>
      )}
      {!waiting && analysis.value && (
        <ReportSheet
          layup={layup}
          section={analysis.value.section}
          slots={slots}
          methods={methods}
          level={level}
        />
      )}
    </div>
  );
}
