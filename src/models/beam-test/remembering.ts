import { Recent } from '../../core/recent';

/** A pure function of numbers that keeps its last results. */
export function remembering<Numbers extends number[], Value>(
  capacity: number,
  calculate: (...numbers: Numbers) => Value,
): (...numbers: Numbers) => Value {
  const recent = new Recent<Value>(capacity);
  return (...numbers) => {
    const value = recent.get(numbers.join()) ?? calculate(...numbers);
    recent.set(numbers.join(), value);
    return value;
  };
}
