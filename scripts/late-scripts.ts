import type { Plugin, Rolldown } from 'vite';

/**
 * The scripts that come after the first, each with the modules that it is for. A module goes into
 * the first that needs it, so a script imports only from those above it.
 */
export const LATE_SCRIPTS = {
  figures:
    'figure/Legend figure/Summary PointerReadout Splitter MatrixView Schematic Zoom DcWarnings loci ask state/handles',
  sphere: 'SphereFigure',
  sweep: 'SweepView SweepPane scene/bands',
  webgl: 'GlSurface',
  keeping: 'browser-store persistence offline prepare-opening',
  packing: 'link-data',
  bench: 'Bench',
  popups: 'ExplainPopup CardPopup MenuPopup',
  menus: 'export-menu example-menu lesson-menu copy-entries layer-entries editor/menus dialog-code',
  cards:
    'InnerCards small-nesting LineLength PartRange ToleranceControl Ratings RealLine RealPart WoundPart parts/packages',
  overlays:
    'guides scene/pins scene/spread scene/preview Meaning NoiseFacts scene/along scene/amplifier',
  reading: 'open-any ColumnsDialog',
  measured: 'DataDetails LiveStrip',
  exports: 'app/exports draw-figure',
  report: 'ReportDialog report/print',
  'load-map': 'scene/load-map LoadMapBar',
  panels: 'AlongView AmplifierView TimeView',
  constructions: 'ConstructionView constructions/overlay',
  answers: 'answers/answers TunerView BoardView',
  hold: 'HoldStatus',
  designs: 'DesignsDialog too-long EmbedDialog',
  dialogs:
    'PartDialog WindDialog FilterDialog FixtureDialog FitDialog MediumDialog RemoveLineDialog',
  match: 'MatchDialog',
  analyser: 'AnalyserPanel standard-file',
  embed: 'Embed',
  lessons: 'LessonView',
  worked: 'WorkedSolution',
  help: 'HelpDialog',
};

function scriptsByModule(context: Rolldown.PluginContext) {
  const all = [...context.getModuleIds()];
  const scripts = new Map<string, string>();
  function claim(id: string, script: string) {
    if (scripts.has(id)) return;
    scripts.set(id, script);
    for (const other of context.getModuleInfo(id)!.importedIds) claim(other, script);
  }
  for (const id of all) if (context.getModuleInfo(id)!.isEntry) claim(id, 'first');
  for (const [script, names] of Object.entries(LATE_SCRIPTS))
    for (const name of names.split(' '))
      claim(
        all.find((id) => new RegExp(`/src/(.*/)?${name}\\.tsx?$`).test(id)) ??
          context.error(`There is no module ${name}.`),
        script,
      );
  const loose = all.find((id) => !scripts.has(id));
  return loose ? context.error(`${loose} is in no script of LATE_SCRIPTS.`) : scripts;
}

export function lateScripts(): Plugin {
  let scripts: ReturnType<typeof scriptsByModule>;
  const groups = [
    {
      debugName: 'late',
      name: (id: string) => scripts.get(id),
      includeDependenciesRecursively: false,
    },
  ];
  return {
    name: 'late-scripts',
    apply: 'build',
    config: () => ({
      build: {
        rolldownOptions: {
          preserveEntrySignatures: 'allow-extension',
          output: { codeSplitting: { groups } },
        },
      },
    }),
    buildEnd(error) {
      if (!error) scripts = scriptsByModule(this);
    },
  };
}
