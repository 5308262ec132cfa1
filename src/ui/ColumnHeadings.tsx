export const ColumnHeadings = ({ of }: { of: readonly string[] }) =>
  of.map((heading) => (
    <th key={heading} scope="col">
      {heading}
    </th>
  ));
