import { openBinary } from './binary';
import type { Channel } from './channel';
import type { Device } from './device';
import { familyOn } from './probe';
import { openShell } from './shell';

export const identify = async (channel: Channel): Promise<Device> =>
  (await familyOn(channel)) === 'shell' ? openShell(channel) : openBinary(channel);
