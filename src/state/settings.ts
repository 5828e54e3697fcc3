import { create } from 'zustand';
import type { UnitSystem } from '../model/units';

export interface Settings {
  readonly units: UnitSystem;
}

export const DEFAULT_SETTINGS: Settings = { units: 'SI' };

export const useSettings = create<Settings>(() => DEFAULT_SETTINGS);

export function useUnits(): UnitSystem {
  return useSettings((settings) => settings.units);
}

export function setUnits(units: UnitSystem): void {
  useSettings.setState({ units });
}
