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
  ['.panel, .sweep-pane', 'using#sweeps-and-bands'],
  ['.matrix', 'constructions#read-the-matrix'],
  ['.plane', 'using#the-chart'],
  ['.sphere', 'using#the-sphere'],
  ['.headline, .verdict, .pins, .wide-schematic', 'using#the-bench'],
  ['input[type=text]', 'using#typed-quantities'],
  ['.column.start', 'using#the-editor'],
] as const;

export const sectionFor = (control: Element) =>
  control.closest<HTMLElement>('[data-manual]')?.dataset['manual'] ??
  PLACES.find(([selector]) => control.closest(selector))?.[1] ??
  '';
