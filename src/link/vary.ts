import type { Design } from '../network/circuit/design';
import { allPlacesOf } from '../network/circuit/tree';
import { accessTo, variedOf, variedText } from '../network/circuit/variation';
import { quoted, refuse } from '../text/refusal';
import { realCodec, splitOnce } from './codec';
import { rangeCodec } from './data-keys';
import type { KeyTable } from './key-table';

/** `WHAT:start:stop:points`, and perhaps `:log`. WHAT is an element's number and its key, or a value of the design. */
export const varyKey = (design: Design): KeyTable<Pick<Design, 'vary'>> => ({
  vary: [
    'vary',
    {
      read(text) {
        const [what, range] = splitOnce(text, ':');
        const [, label, key = what] = /^((?:L\.)?\d\w*)\.(.*)/.exec(what) ?? [];
        const place = allPlacesOf(design).find((one) => one.label === label);
        if (label && !place) refuse(`there is no element ${label}`);
        const varied = { id: place?.element.id ?? null, key };
        const { unit, domain } =
          accessTo(design, varied) ??
          refuse(
            place
              ? `element ${label} has no value ${quoted(key)} to sweep`
              : 'it must start with an element’s number and key, as 2.c does, or with load.r or load.x of a typed load',
          );
        return {
          ...varied,
          ...rangeCodec(realCodec({ ...domain, infinite: false }, unit)).read(range),
        };
      },
      write: (vary) =>
        `${variedText(design)}:${rangeCodec(realCodec({}, variedOf(design)!.unit)).write(vary)}`,
    },
  ],
});
