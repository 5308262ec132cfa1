import { EXAMPLES, JOBS, type Example } from '../link/examples';
import { showLink } from '../state/open-link';
import { useStore } from '../state/store';

const entryOf = ({ name, shows, link }: Example) => ({
  label: name,
  hint: shows,
  run: () => showLink(link),
});

export function entries() {
  return [
    'Jobs, on the Bench',
    ...JOBS.map(entryOf),
    'Geometry',
    ...EXAMPLES.map(entryOf),
    {
      label: 'Empty network',
      run: () => showLink(`#v=1&space=${useStore.getState().view.space}`),
    },
  ];
}
