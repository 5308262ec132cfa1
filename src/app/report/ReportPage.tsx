import type { ReactNode } from 'react';
import { capitalised, counted } from '../../text/display';
import { FactList } from '../../ui/Facts';
import { Subscripted } from '../../ui/Subscripted';
import { TableHead } from '../../ui/TableHead';
import { shownMatrix } from '../../views/matrix/matrices';
import { MatrixTable } from '../../views/matrix/MatrixTable';
import { classWords, summaryFacts } from '../../views/matrix/summary';
import { SECTIONS, useLeftOut, type Section } from './choices';
import { MOST_QR_LETTERS, QrCode } from './QrCode';
import type { Report } from './report';
import type { Findings, ReportTable } from './table';
import './paper.css';

const Figure = ({ svg }: { svg: Element }) => (
  <figure ref={(holder) => holder?.replaceChildren(svg)} />
);

const TableView = ({ name, headings, rows }: ReportTable) => (
  <table aria-label={name} className="list">
    <TableHead of={headings} />
    <tbody>
      {rows.map((cells, k) => (
        <tr key={k}>
          {cells.map((cell, column) => (
            <td key={column}>{cell}</td>
          ))}
        </tr>
      ))}
    </tbody>
  </table>
);

const FindingsView = ({ tables, warnings, notes }: Findings) => (
  <>
    <div className="tables">
      {tables.map((table) => (
        <TableView key={table.name} {...table} />
      ))}
    </div>
    {warnings.map((text, k) => (
      <p key={k}>
        <strong>{text}</strong>
      </p>
    ))}
    {notes.map((text, k) => (
      <p key={k}>{text}</p>
    ))}
  </>
);

const Part = ({ title, children }: { title: string; children: ReactNode }) => (
  <section>
    <h2>{title}</h2>
    {children}
  </section>
);

function Matrix({ analysis, view }: Exclude<Report['sphere'], false>) {
  const { geometry } = analysis;
  return (
    <div className="paper-matrix">
      <h2>{shownMatrix(analysis, '4x4', view.method).name}</h2>
      <MatrixTable analysis={analysis} tab="4x4" method={view.method} />
      <FactList
        facts={[
          { term: capitalised(geometry.class), value: classWords(geometry) },
          ...summaryFacts(analysis, view.plane),
        ]}
      />
    </div>
  );
}

/** A link is printed whole or not at all: a part of one opens another design. */
function Address({ url, href, notes }: Report['link']) {
  return (
    <footer>
      <strong>The live design:</strong>{' '}
      <a href={href}>
        {url.length > MOST_QR_LETTERS
          ? `Open it from the file. At ${counted(url.length, 'character')}, its link is too long to print.`
          : url}
      </a>
      {notes.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </footer>
  );
}

/** The sections that this design has anything for. */
export const sectionsIn = (report: Report) =>
  (Object.keys(SECTIONS) as Section[]).filter((section) =>
    section === 'parts'
      ? report.parts.tables.length > 0
      : section === 'basis'
        ? report.basis.length > 0
        : report[section],
  );

export function ReportPage({ report }: { report: Report }) {
  const leftOut = useLeftOut();
  const has = (section: Section) => !leftOut[section] && sectionsIn(report).includes(section);
  const findings = (section: 'tuner' | 'board' | 'parts' | 'stresses', title: string) =>
    has(section) && (
      <Part title={title}>
        <FindingsView {...report[section]!} />
      </Part>
    );
  const { verdict, sphere } = report;
  return (
    <article className="paper on-paper" aria-label="The report">
      {has('link') && report.link.url.length <= MOST_QR_LETTERS && (
        <QrCode text={report.link.url} />
      )}
      <header>
        <h1>{report.title}</h1>
        <p>{report.date} · Smith Sphere</p>
      </header>
      <p>{report.setting}</p>
      {report.notes && <p className="paper-notes">{report.notes}</p>}
      {findings('tuner', 'The tuner’s settings')}
      {findings('board', 'The board that was built')}
      {has('verdict') && (
        <Part title={verdict.title ?? 'Result'}>
          <dl className="paper-figures">
            {verdict.figures.map(({ label, value, note }) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>
                  <strong>{value}</strong> {note}
                </dd>
              </div>
            ))}
          </dl>
          <FindingsView {...verdict} />
        </Part>
      )}
      {has('schematic') && report.schematic.map((svg, k) => <Figure key={k} svg={svg} />)}
      <div className="pictures">
        {has('chart') && <Figure svg={report.chart} />}
        {has('sphere') && sphere && <Figure svg={sphere.figure} />}
        {has('plots') && <Figure svg={report.plots!} />}
        {has('sphere') && sphere && <Matrix {...sphere} />}
      </div>
      {has('chart') &&
        report.chartNotes.map((text) => (
          <p key={text}>
            <Subscripted text={text} />
          </p>
        ))}
      {findings('parts', 'Parts')}
      {findings('stresses', 'Stresses')}
      {has('yield') && (
        <Part title="Yield">
          <p>{report.yield}</p>
        </Part>
      )}
      {has('basis') && (
        <Part title="Data and models">
          <p>{report.basis.join(' ')}</p>
        </Part>
      )}
      {has('link') && <Address {...report.link} />}
    </article>
  );
}
