import { useEffect, useState } from 'react';

const REPLAY_MS = 3500;

export interface RisingLoad {
  /** Of the failure load. */
  readonly share: number;
  readonly setShare: (share: number) => void;
  /** Raises it from nothing, slowing toward the end, where the cracks are. */
  readonly replay: () => void;
}

export function useRisingLoad(): RisingLoad {
  const [share, setShare] = useState(1);
  const [started, setStarted] = useState<number>();
  useEffect(() => {
    if (started === undefined) return undefined;
    let frame = 0;
    const advance = (): void => {
      const left = Math.max(0, 1 - (performance.now() - started) / REPLAY_MS);
      setShare(1 - left * left);
      if (left > 0) frame = requestAnimationFrame(advance);
    };
    frame = requestAnimationFrame(advance);
    return () => cancelAnimationFrame(frame);
  }, [started]);
  return {
    share,
    setShare(chosen) {
      setStarted(undefined);
      setShare(chosen);
    },
    replay: () => setStarted(performance.now()),
  };
}
