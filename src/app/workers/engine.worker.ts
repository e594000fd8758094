import { Engine } from '../../engine/engine.ts';
import { serve } from './serve.ts';

serve((report) => new Engine((doing) => report({ doing })));
