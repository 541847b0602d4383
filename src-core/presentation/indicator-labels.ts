import type { Unit } from './format.ts';
import type { Indicators } from '../model/indicators.ts';

export interface IndicatorLabel {
  key: keyof Indicators;
  label: string;
  unit: Unit;
}

/** The indicators as the terminal, the window and the reports name and order them. */
export const INDICATOR_LABELS: IndicatorLabel[] = [
  { key: 'fares', label: 'Fares', unit: 'money' },
  { key: 'fuel', label: 'Fuel on trips', unit: 'money' },
  { key: 'revenue', label: 'Revenue after fuel', unit: 'money' },
  { key: 'relocationCost', label: 'Relocation cost', unit: 'money' },
  { key: 'carCost', label: 'Car depreciation', unit: 'money' },
  { key: 'spaceCost', label: 'Space maintenance', unit: 'money' },
  { key: 'profit', label: 'Profit', unit: 'money' },
  { key: 'served', label: 'Trips served', unit: 'count' },
  { key: 'serviceRate', label: 'Share of demand served', unit: 'percent' },
  { key: 'cars', label: 'Cars', unit: 'count' },
  { key: 'spaces', label: 'Spaces', unit: 'count' },
  { key: 'relocations', label: 'Relocations', unit: 'count' },
  { key: 'tripsPerCar', label: 'Trips per car', unit: 'decimal' },
  { key: 'stepsPerTrip', label: 'Steps per trip', unit: 'decimal' },
  { key: 'profitPerCar', label: 'Profit per car', unit: 'money' },
  { key: 'profitPerSpace', label: 'Profit per space', unit: 'money' },
  { key: 'profitShare', label: 'Profit to revenue', unit: 'percent' },
  { key: 'relocationCostShare', label: 'Relocation cost to revenue', unit: 'percent' },
  { key: 'carCostShare', label: 'Depreciation to revenue', unit: 'percent' },
  { key: 'spaceCostShare', label: 'Maintenance to revenue', unit: 'percent' },
  { key: 'profitToCost', label: 'Profit to cost', unit: 'percent' },
];
