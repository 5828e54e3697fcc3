import type { ReactNode } from 'react';
import type { Input, Step } from '../../core/working/types';
import { formatQuantity } from '../../core/format';
import { useUnits } from '../../state/settings';
import { Amount } from '../controls/Amount';
import { Button } from '../controls/Button';
import { RichText } from '../controls/RichText';
import { equationOf, type Equation } from './equation';
import { OriginBadge } from './OriginBadge';
import type { OpenStep } from './steps';
import { EstimateFlag } from './StepValue';
import { Tex } from './Tex';
import styles from './working.module.css';

const OWN_UNITS = { SI: 'N and mm', US: 'lbf and in' };

function Arithmetic({ equation }: { readonly equation: Equation }): ReactNode {
  const { symbol, formula, numbers, result } = equation;
  return (
    <div className={styles.equation} role="group" aria-label="Calculation" tabIndex={0}>
      <Tex tex={symbol ? `${symbol} = ${formula}` : formula} />
      <Tex tex={`= ${numbers}`} />
      <strong>
        <Tex tex={`= ${result}`} />
      </strong>
    </div>
  );
}

interface InputProps {
  readonly input: Input;
  /** The digits and unit with which it goes into the formula. */
  readonly text: string | undefined;
  readonly onOpen: OpenStep | undefined;
}

function InputRow({ input, text, onOpen }: InputProps): ReactNode {
  const { step, origin } = input;
  const source = <RichText text={input.source} />;
  return (
    <tr>
      <th scope="row">
        <RichText text={input.symbol} />
      </th>
      <td className={styles.inputValue}>
        {input.estimated && origin !== 'estimated' && <EstimateFlag />}
        {text ?? <Amount value={input.value} quantity={input.quantity} />}
      </td>
      <td className={styles.origin}>
        <OriginBadge origin={origin} />
      </td>
      <td>
        {step && onOpen ? (
          <Button variant="link" onClick={() => onOpen(step)}>
            <span>{source}</span>
          </Button>
        ) : (
          source
        )}
      </td>
    </tr>
  );
}

/** The inputs run in as one paragraph, those of one source together. */
function InputParagraph({ step, equation }: { step: Step; equation?: Equation }): ReactNode {
  const units = useUnits();
  const bySource = new Map<string, string[]>();
  for (const [key, input] of Object.entries(step.inputs)) {
    const origin =
      input.origin === 'calculated' && input.estimated
        ? 'calculated from an estimate'
        : input.origin;
    const source = `${origin}: ${input.source}`;
    const value = equation?.inputs[key] ?? formatQuantity(input.value, input.quantity, units);
    bySource.set(source, [...(bySource.get(source) ?? []), `${input.symbol} = ${value}`]);
  }
  return (
    <p>
      {[...bySource].map(([source, values]) => (
        <span key={source}>
          <RichText text={values.join('; ')} />{' '}
          <span className="muted">
            (<RichText text={source} />
            ).{' '}
          </span>
        </span>
      ))}
    </p>
  );
}

interface Props {
  readonly step: Step;
  /** For paper: the inputs take a paragraph instead of a table. */
  readonly compact?: boolean;
  /** Given: a calculated input links to its own step. */
  readonly onOpen?: OpenStep;
}

/** The formula, the numbers put in, the result, and where each input came from. */
export function StepWorking({ step, compact, onOpen }: Props): ReactNode {
  const equation = equationOf(step, useUnits());
  const inputs = Object.entries(step.inputs);
  return (
    <div className={styles.working}>
      {equation && <Arithmetic equation={equation} />}
      {inputs.length > 0 && compact && <InputParagraph step={step} equation={equation} />}
      {inputs.length > 0 && !compact && (
        <table className={styles.inputs} aria-label="Inputs">
          <tbody>
            {inputs.map(([key, input]) => (
              <InputRow key={key} input={input} text={equation?.inputs[key]} onOpen={onOpen} />
            ))}
          </tbody>
        </table>
      )}
      {(step.note ?? equation?.ownUnits) && (
        <p className="muted">
          <RichText text={step.note ?? ''} />
          {equation?.ownUnits && ` The formula is written for ${OWN_UNITS[equation.ownUnits]}.`}
        </p>
      )}
    </div>
  );
}
