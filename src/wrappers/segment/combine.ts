import { addDecimals, type Decimal } from '../../core/trees/decimal.ts';
import { compareKeys } from '../../core/trees/key.ts';
import { choice } from '../shared/keyed/settings.ts';

export const COMBINE = choice('combine', 'Combine by', { sum: 'Sum', min: 'Minimum', max: 'Maximum' });

export const COMBINERS: Record<'sum' | 'min' | 'max', { title: string; combine(a: Decimal, b: Decimal): Decimal }> = {
  sum: { title: 'Sum', combine: addDecimals },
  min: { title: 'Minimum', combine: (a, b) => (compareKeys(a, b) <= 0 ? a : b) },
  max: { title: 'Maximum', combine: (a, b) => (compareKeys(a, b) >= 0 ? a : b) },
};
