import { LESSON_NAMES, LESSON_TITLES } from '../text/lesson-titles';
import { openDialog } from '../state/dialogs';
import { openLesson } from '../state/lesson';

export const entries = () => [
  ...LESSON_NAMES.map((name) => ({
    label: LESSON_TITLES[name],
    run: () => openLesson({ name, page: 0 }),
  })),
  { label: 'Worked solution of this design…', run: () => openDialog('worked') },
];
