import type { ReactNode } from 'react';
import { counted, formatNumber, formatQuantity } from '../../core/format';
import { resolveLayup } from '../../core/layup';
import { CHECK_NAMES } from '../../core/member/fields';
import type { UnitSystem } from '../../core/units';
import type { WeightAndPrice } from '../../core/weight-and-price';
import { useUnits } from '../../state/settings';
import { fireLayupOf } from '../../state/span/fire-layup';
import type { Loading } from '../../state/span/loads';
import { takeDepth, useProduct, useSmallestDepth, type SizedBeam } from '../../state/span/sizing';
import { Button } from '../controls/Button';
import { Card } from '../controls/Card';
import { classes } from '../controls/classes';
import { Facts } from '../controls/lists';
import { SlotStatus } from '../controls/SlotStatus';
import styles from './span.module.css';
import { sizeText, usedText } from './wording';

function priceText(
  { price, pricePerLength }: WeightAndPrice,
  units: UnitSystem,
): string | undefined {
  if (price === null || pricePerLength === null) return undefined;
  return `${formatNumber(price, 0)} (${formatQuantity(pricePerLength, 'lengthPrice', units)})`;
}

function factsOf({ className, laminations, check, weight }: SizedBeam, units: UnitSystem) {
  const mass = formatQuantity(weight.mass, 'mass', units);
  const perLength = formatQuantity(weight.massPerLength, 'massPerLength', units);
  return Object.entries({
    [className ?? 'Layup']: counted(laminations, 'lamination'),
    [`${CHECK_NAMES[check.governing]} governs`]: usedText(check.utilization[check.governing] ?? 0),
    [weight.estimated ? 'Weight, estimated' : 'Weight']: `${mass} (${perLength})`,
    [weight.examplePrice ? 'Timber, at example prices' : 'Timber, at your prices']: priceText(
      weight,
      units,
    ),
  });
}

export function SmallestDepthCard({ loading }: { readonly loading: Loading }): ReactNode {
  const units = useUnits();
  const slot = useSmallestDepth(loading);
  const product = useProduct(loading);
  const best = slot.value;
  const present = resolveLayup(loading.design).laminations;
  return (
    <Card title="Smallest depth that works" data-testid="smallest-depth" data-state={slot.state}>
      {(best === undefined || slot.state === 'error') && (
        <SlotStatus label="Trying depths" slot={slot} />
      )}
      <div className={classes('stack', slot.stale && 'stale')}>
        {best === null && (
          <p>No depth works. Try a wider beam, longer bearings, or a held top edge.</p>
        )}
        {best && (
          <>
            <div className={classes('row', styles.apart)}>
              <strong className={styles.size}>{sizeText(best.width, best.depth, units)}</strong>
              {best.laminations === present ? (
                <span className="muted">This is your depth</span>
              ) : (
                <Button
                  variant="primary"
                  disabled={slot.state !== 'done'}
                  onClick={() => takeDepth(loading, best)}
                >
                  Use this depth
                </Button>
              )}
            </div>
            <Facts className={styles.facts} facts={factsOf(best, units)} />
            {!product && fireLayupOf(loading.design) && (
              <p className="muted small">
                Sized without the fire laminations, and not for fire. At a new depth, add them
                again.
              </p>
            )}
          </>
        )}
      </div>
    </Card>
  );
}
