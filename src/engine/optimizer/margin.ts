import { SLACK, type Check, type Criterion } from './criterion';

/** The criterion, met only where every unrounded value has this share to spare. */
export function withMargin(criterion: Criterion, margin: number): Criterion {
  const spares = ({ value, needed }: Check): boolean => value >= needed * (1 + margin - 1e-12);
  return {
    ...criterion,

    forecast(order) {
      const forecast = criterion.forecast(order);
      if (!forecast) return undefined;
      return (box, section) => {
        const { mayMeet, strength, attainment } = forecast(box, section);
        return { mayMeet: mayMeet && attainment * (1 + SLACK) >= 1 + margin, strength, attainment };
      };
    },

    judge(layup) {
      const verdict = criterion.judge(layup);
      if (!verdict) return undefined;
      return {
        ...verdict,
        meets: verdict.meets && verdict.checks.every(spares),
        checks: verdict.checks.map((check) => ({ ...check, met: spares(check) })),
      };
    },
  };
}
