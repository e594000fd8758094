import { serve } from '../../workers/serve.ts';
import { createApi } from './api.ts';

serve(createApi);
