import type { ReactNode } from 'react';

export function TableHead({ columns }: { columns: readonly ReactNode[] }): ReactNode {
  return (
    <thead>
      <tr>
        {columns.map((column, index) => (
          <th key={index}>{column}</th>
        ))}
      </tr>
    </thead>
  );
}
