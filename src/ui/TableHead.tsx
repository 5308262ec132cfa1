/** A last column of buttons has no heading. */
export const TableHead = ({ of, hasButtons }: { of: readonly string[]; hasButtons?: boolean }) => (
  <thead>
    <tr>
      {of.map((heading) => (
        <th key={heading} scope="col">
          {heading}
        </th>
      ))}
      {hasButtons && <td />}
    </tr>
  </thead>
);
