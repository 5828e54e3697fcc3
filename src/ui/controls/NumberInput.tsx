import {
  useEffect,
  useEffectEvent,
  useId,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { isInRange, type NumberRange } from '../../core/field';
import { formatSize } from '../../core/format';
import { editableText, parseQuantity } from '../../core/parse-quantity';
import { unitOf } from '../../core/units';
import { useOpenings } from '../../state/design';
import { useUnits } from '../../state/settings';
import styles from './fields.module.css';
import { Icon } from './Icon';
import { Labeled, type LabelProps } from './Labeled';

interface Props extends LabelProps {
  /** A NumberField will do. */
  readonly range: NumberRange;
  /** In mm, MPa or kg/m³, whatever the display shows. */
  readonly value: number | undefined;
  /** Called with a value in range, on Enter or on leaving the field. */
  readonly onChange: (value: number) => void;
  /** Given: the field may be emptied. */
  readonly onClear?: () => void;
  /** Also applies a valid value after a pause in typing, and takes it back if the typing ends badly. */
  readonly live?: boolean;
  /** Buttons for a step down and up, by these names. The arrow keys do the same. */
  readonly stepper?: {
    readonly down: string;
    readonly up: string;
    readonly onStep: (by: number) => void;
  };
  readonly placeholder?: string;
  /** In place of the quantity's unit. */
  readonly unit?: string;
  /** Width in digits. */
  readonly digits?: number;
  readonly id?: string;
  readonly testId?: string;
}

interface Draft {
  readonly text: string;
  /** The value when the typing began. */
  readonly before: number | undefined;
  readonly problem?: string;
}

const TYPING_PAUSE_MS = 400;

export function NumberInput(props: Props): ReactNode {
  const { range, value, onChange, onClear, live, digits, stepper } = props;
  const units = useUnits();
  const ownId = useId();
  const id = props.id ?? ownId;
  /** What the user has typed and not yet left. Untouched text is never read back, so nothing drifts. */
  const [draft, setDraft] = useState<Draft>();
  const opening = useOpenings();
  const [shownFor, setShownFor] = useState({ value, units, opening });
  const outdated = shownFor.units !== units || shownFor.opening !== opening;
  if (outdated || !Object.is(shownFor.value, value)) {
    setShownFor({ value, units, opening });
    if (outdated || (draft?.problem && value !== draft.before)) setDraft(undefined);
  }

  /** 9999 is refused, and must not leave the 999 that was applied on the way. */
  const takeBack = ({ before }: Draft): void => {
    if (!live || value === before) return;
    if (before === undefined) onClear?.();
    else onChange(before);
  };

  const commit = (): void => {
    if (!draft) return;
    if (onClear && !draft.text.trim()) {
      setDraft(undefined);
      return onClear();
    }
    const parsed = parseQuantity(draft.text, range, units);
    if ('problem' in parsed) {
      setDraft({ ...draft, problem: parsed.problem });
      return takeBack(draft);
    }
    setDraft(undefined);
    if (parsed.value !== value) onChange(parsed.value);
  };

  const applyIfValid = useEffectEvent((text: string) => {
    const parsed = parseQuantity(text, range, units);
    if ('value' in parsed && parsed.value !== value) onChange(parsed.value);
  });
  const typed = draft?.text;
  useEffect(() => {
    if (!live || typed === undefined) return undefined;
    const timer = setTimeout(() => applyIfValid(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [live, typed]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape' && draft) {
      event.preventDefault();
      setDraft(undefined);
      takeBack(draft);
    } else if (step && stepper && !draft) {
      event.preventDefault();
      stepper.onStep(step);
    } else if (step && range.integer && value !== undefined && !draft) {
      event.preventDefault();
      if (isInRange(range, value + step)) onChange(value + step);
    }
  };

  const unit = props.unit ?? unitOf(range.quantity, units).label;
  const written = (held: number): string =>
    range.quantity === 'length' && units === 'US'
      ? formatSize(held, units)
      : editableText(held, range.quantity, units);
  const text = typed ?? (value === undefined ? '' : written(value));
  return (
    <Labeled {...props} id={id} problem={draft?.problem}>
      <span className={styles.box}>
        <input
          id={id}
          data-testid={props.testId}
          inputMode={range.integer ? 'numeric' : range.min < 0 ? 'text' : 'decimal'}
          autoComplete="off"
          spellCheck={false}
          value={text}
          placeholder={props.placeholder}
          aria-invalid={draft?.problem !== undefined}
          aria-describedby={`${id}-unit ${id}-note`}
          style={digits ? { width: `${digits + 0.4}ch` } : undefined}
          onChange={(event) =>
            setDraft({ text: event.target.value, before: draft ? draft.before : value })
          }
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        <span id={`${id}-unit`} className="muted small nowrap" hidden={!unit}>
          {unit}
        </span>
        {stepper && (
          <span className={styles.stepper}>
            <button type="button" aria-label={stepper.down} onClick={() => stepper.onStep(-1)}>
              <Icon name="minus" />
            </button>
            <button type="button" aria-label={stepper.up} onClick={() => stepper.onStep(1)}>
              <Icon name="plus" />
            </button>
          </span>
        )}
      </span>
    </Labeled>
  );
}
