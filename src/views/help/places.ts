/** The section for what a control stands in. The first that fits counts. */
export const PLACES = [
  ['.analyser', 'analyser'],
  ['.load-map', 'load-map'],
  ['.panel-tuner', 'tuner'],
  ['.panel-board', 'board'],
  ['.panel-time', 'lines#find-a-fault-in-a-cable'],
  ['.panel-along', 'power#along-the-line'],
  ['.panel-noise', 'amplifiers'],
  ['.panel-construction, .lesson', 'constructions'],
  ['.hold, .sweep.varied', 'sweeping'],
  ['.panel, .sweep-pane', 'using#read-the-plots'],
  ['.matrix', 'constructions#read-the-matrix'],
  ['.plane', 'using#read-the-chart'],
  ['.sphere', 'using#turn-the-sphere'],
  ['.headline, .verdict, .pins, .band-bar', 'using#judge-a-design'],
  ['input[type=text]', 'using#type-a-value'],
  ['.column.start, .wide-schematic', 'using#change-a-part'],
] as const;

export const sectionFor = (control: Element) =>
  control.closest<HTMLElement>('[data-manual]')?.dataset['manual'] ??
  PLACES.find(([selector]) => control.closest(selector))?.[1] ??
  '';
