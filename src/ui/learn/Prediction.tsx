import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { RichText } from '../controls/RichText';
import { Segmented } from '../controls/Segmented';
import styles from './learn.module.css';

export interface Question {
  readonly text: string;
  readonly options: readonly string[];
  /** Sets the lesson's controls as the question says. */
  readonly tryIt: () => void;
  /** What the calculation gave, once the controls stand there: an option's index, and the reason. */
  readonly outcome: { readonly option: number; readonly reason: string } | false | undefined;
}

/** The reader commits to a guess, and the lesson's own calculation then answers. */
export function Prediction({ text, options, tryIt, outcome }: Question): ReactNode {
  const [guess, setGuess] = useState<string>();
  const [tried, setTried] = useState(false);
  const found = tried && outcome;
  const right = found ? options[found.option] : undefined;
  return (
    <div className={styles.prediction} data-testid="prediction">
      <h3>Predict, then try</h3>
      <RichText as="p" text={text} />
      <div>
        <Segmented
          label="Your guess"
          options={options.map((label) => ({ label, value: label }))}
          value={guess}
          onChange={(option) => {
            setGuess(option);
            setTried(false);
          }}
        />
        <Button
          variant="primary"
          disabled={guess === undefined}
          onClick={() => {
            tryIt();
            setTried(true);
          }}
        >
          Try it
        </Button>
      </div>
      <p aria-live="polite">
        {found && (
          <>
            <strong>{guess === right ? 'Right.' : `No: ${right?.toLowerCase()}.`}</strong>{' '}
            <RichText text={found.reason} />
          </>
        )}
      </p>
    </div>
  );
}
