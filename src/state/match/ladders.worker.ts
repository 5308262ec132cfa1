import { findingsOf } from '../../network/matching/ladders/rows';
import { tuneLadder } from '../../network/matching/ladders/tune';
import { serve } from '../background/serve';

export const methods = serve({
  tune: (given: Parameters<typeof tuneLadder>) => tuneLadder(...given),
  list: (given: Parameters<typeof findingsOf>) => findingsOf(...given),
});
