import { searchOrder } from '../shared/keyed/invariants.testkit.ts';
import { ofKeys } from '../shared/keyed/model.testkit.ts';

export const model = ofKeys(searchOrder);
