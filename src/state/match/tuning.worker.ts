import { propose } from '../../network/matching/proposal';
import { serve } from '../background/serve';

export const methods = serve({ propose });
