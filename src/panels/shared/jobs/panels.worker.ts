import { serve } from '../../../engine/worker/serve.ts';
import { createApi } from './api.ts';

serve(createApi);
