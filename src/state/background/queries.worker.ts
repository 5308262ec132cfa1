import { QUERIES } from './all-queries';
import { createUnpacker, type Request } from './protocol';
import { serve } from './serve';

const unpack = createUnpacker();

export const methods = serve({
  run: (request: Request) =>
    QUERIES.find(({ name }) => name === request.name)!.run(unpack(request), request.input as never),
});
