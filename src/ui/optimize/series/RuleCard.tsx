import type { ReactNode } from 'react';
import { withShare } from '../../../core/depth-rule';
import { gradeOf, type Design } from '../../../core/design';
import { useSeriesKind, type RuleEditor } from '../../../state/optimize/series';
import { storeRange, useRange, ZONE_SHARE } from '../../../state/optimize/series-settings';
import { LAMINATIONS } from '../../../state/ranges';
import { Button } from '../../controls/Button';
import { Card } from '../../controls/Card';
import { NumberInput } from '../../controls/NumberInput';
import { Segmented } from '../../controls/Segmented';
import { GradeSwatch } from '../../drawings/GradeSwatch';
import { LayupThumbnail } from '../../drawings/LayupThumbnail';
import styles from '../optimize.module.css';
import { zoneNames } from './labels';

const KINDS = { rule: 'This layup’s rule', cheapest: 'Cheapest at each depth' };

interface Props {
  readonly design: Design;
  readonly editor: RuleEditor;
}

function Shares({ design, editor: { rule, edited, setRule } }: Props): ReactNode {
  const names = zoneNames(rule);
  const rows = rule.zones.map((zone, index) => (
    <tr key={index}>
      <th scope="row">{names[index]}</th>
      <td>
        <GradeSwatch grade={gradeOf(design, zone.grade)} /> {zone.grade}
      </td>
      <td>
        {zone.share === undefined ? (
          <span className="muted">The rest</span>
        ) : (
          <NumberInput
            label={`Share of zone: ${names[index]}`}
            labelAt="hidden"
            range={ZONE_SHARE}
            value={zone.share}
            onChange={(share) => setRule(withShare(rule, index, share))}
          />
        )}
      </td>
    </tr>
  ));
  return (
    <>
      <div className={styles.beside}>
        <LayupThumbnail design={design} height={120} width={22} />
        <table className={styles.inputs} aria-label="Rule">
          <thead>
            <tr>
              <th scope="col">Zone</th>
              <th scope="col">Grade</th>
              <th scope="col">Share of depth</th>
            </tr>
          </thead>
          <tbody>{rows.toReversed()}</tbody>
        </table>
      </div>
      <p className="muted small">
        Shares round up to whole laminations and the standard’s minimums.{' '}
        {edited && (
          <>
            Yours are kept in this browser, for this layup only.{' '}
            <Button variant="link" onClick={() => setRule()}>
              Use the layup’s shares
            </Button>
          </>
        )}
      </p>
    </>
  );
}

export function RuleCard(props: Props): ReactNode {
  const { kind } = useSeriesKind();
  const range = useRange();
  return (
    <Card title="Series">
      <Segmented
        label="Series"
        options={KINDS}
        value={kind}
        onChange={(to) => useSeriesKind.setState({ kind: to })}
      />
      <div className={styles.fields}>
        <NumberInput
          label="From laminations"
          range={LAMINATIONS}
          value={range.from}
          onChange={(from) => storeRange({ from, to: Math.max(from, range.to) })}
        />
        <NumberInput
          label="To laminations"
          range={LAMINATIONS}
          value={range.to}
          onChange={(to) => storeRange({ from: Math.min(range.from, to), to })}
        />
      </div>
      {kind === 'rule' && <Shares {...props} />}
    </Card>
  );
}
