import { ColumnHeadings } from '../ui/ColumnHeadings';

/** A last column of buttons has no heading. */
export const TableHead = ({ of, hasButtons }: { of: readonly string[]; hasButtons?: boolean }) => (
  <thead>
    <tr>
      <ColumnHeadings of={of} />
      {hasButtons && <td />}
    </tr>
  </thead>
);
