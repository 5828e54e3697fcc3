import { useState, type ReactNode } from 'react';
import { formatQuantity } from '../../core/format';
import { resolveLayup } from '../../core/layup';
import { CHECK_NAMES, PRELIMINARY, type CheckKey } from '../../core/member/fields';
import { useUnits } from '../../state/settings';
import type { Loading } from '../../state/span/loads';
import { useCheck, useProduct } from '../../state/span/sizing';
import { useDeclared } from '../../state/span/declared';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { classes } from '../controls/classes';
import { Dialog } from '../controls/Dialog';
import { RichText } from '../controls/RichText';
import { SlotStatus } from '../controls/SlotStatus';
import { MissingInputs } from '../results/MissingInputs';
import { Warnings } from '../results/Warnings';
import { remarksOf } from '../working/steps';
import { Working } from '../working/Working';
import { BeamDrawing } from './BeamDrawing';
import { CharredCard, FireLayupCard } from './FireCard';
import { LoadsCard } from './LoadsCard';
import { SmallestDepthCard } from './SmallestDepthCard';
import styles from './span.module.css';
import { UtilizationBars } from './UtilizationBars';
import { ESTIMATED, isEstimated, sizeText, usedText } from './wording';

export function CheckPage({ loading }: { readonly loading: Loading }): ReactNode {
  const units = useUnits();
  const slot = useCheck(loading);
  const product = useProduct(loading);
  const own = useDeclared(loading.code.standard);
  const [opened, setOpened] = useState<CheckKey>();
  const layup = resolveLayup(loading.design);
  const outcome = slot.value;
  const check = outcome?.status === 'ok' ? outcome : undefined;
  const size = sizeText(product ? layup.width : (own?.width ?? layup.width), layup.depth, units);
  const beam = [product ?? own?.className, size].filter(Boolean).join(', ');
  const span = formatQuantity(layup.span, 'span', units).replace(' ', '\u00a0');
  const dimmed = slot.state !== 'done' && 'stale';
  return (
    <div className={styles.columns}>
      <Card className={styles.answer} data-testid="span-check" data-state={slot.state}>
        {(!outcome || slot.state === 'error') && <SlotStatus label="The check" slot={slot} />}
        {outcome && (
          <div className={classes('stack', dimmed)}>
            <h2 className={styles.verdict} aria-live="polite">
              <strong
                className={classes(
                  outcome.passes && styles.yes,
                  outcome.passes === false && styles.no,
                )}
              >
                {outcome.passes === undefined ? 'Not checked' : outcome.passes ? 'Yes' : 'No'}
              </strong>{' '}
              <span>
                {beam} over {span}
                {check && (
                  <span className="muted">
                    {' '}
                    {CHECK_NAMES[check.governing]} governs, at{' '}
                    {usedText(check.utilization[check.governing] ?? 0)} of its limit.
                  </span>
                )}
              </span>
            </h2>
            {outcome.status !== 'ok' && <Callout>{outcome.reason}</Callout>}
            {outcome.status !== 'ok' && outcome.missing.length > 0 && (
              <MissingInputs missing={outcome.missing} />
            )}
            {check && (
              <>
                <BeamDrawing
                  layup={layup}
                  member={loading.member}
                  sag={check.finalDeflection}
                  used={check.utilization.deflection}
                  plain={product !== undefined}
                />
                <UtilizationBars utilization={check.utilization} onOpen={setOpened} />
                <Warnings notes={check.detail.notes} />
                <div className={classes(styles.foot, 'small')}>
                  <p className="muted">
                    {PRELIMINARY} {isEstimated(check) && ESTIMATED}
                  </p>
                  <Button variant="link" onClick={() => setOpened(check.governing)}>
                    Show working
                  </Button>
                </div>
              </>
            )}
          </div>
        )}
      </Card>
      <div className={styles.inputs}>
        <LoadsCard loading={loading} />
      </div>
      <div className={styles.more}>
        {outcome?.passes !== undefined && !layup.reinforced && (
          <SmallestDepthCard loading={loading} />
        )}
        {check?.residual && (
          <div className={classes(dimmed)}>
            <CharredCard layup={layup} residual={check.residual} member={loading.member} />
          </div>
        )}
        {own && !product && <FireLayupCard loading={loading} layup={layup} />}
      </div>
      {opened && check && (
        <Dialog
          wide
          title={`The check by ${loading.code.title}`}
          onClose={() => setOpened(undefined)}
        >
          <Working {...check.detail} startAt={opened} stale={slot.stale} />
          {remarksOf(check.detail)
            .filter((text) => text !== PRELIMINARY)
            .map((text) => (
              <RichText key={text} as="p" className="muted" text={text} />
            ))}
        </Dialog>
      )}
    </div>
  );
}
