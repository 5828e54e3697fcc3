import { create } from 'zustand';
import type { Level } from '../learn/validation';
import type { Effects } from '../models/beam-test/model';
import { DEFAULT_SPAN_TO_DEPTH } from '../core/design';

const INITIAL = {
  stress: 22,
  effects: { restraint: true, loadSharing: true, dispersion: true } as Effects,
  spotPlace: 2,
  spotPercent: 35,
  lambdaGrade: 'T14',
  covPercent: 35,
  jointedGrade: 'T21',
  jointStrength: 30,
  laminations: 8,
  spanToDepth: DEFAULT_SPAN_TO_DEPTH,
  /** The lamination, from the bottom. */
  knotPlace: 1,
  knotPercent: 50,
  level: 'characteristic' as Level,
  series: 'Ia',
};
type LessonControls = Readonly<typeof INITIAL>;

const useControls = create<LessonControls>(() => INITIAL);

export function setLessonControls(values: Partial<LessonControls>): void {
  useControls.setState(values);
}

/** It outlives its page, so that Back from the designer finds the lesson as it was left. */
export function useLessonControl<Key extends keyof LessonControls>(
  key: Key,
): [LessonControls[Key], (value: LessonControls[Key]) => void] {
  return [useControls((all) => all[key]), (value) => useControls.setState({ [key]: value })];
}
