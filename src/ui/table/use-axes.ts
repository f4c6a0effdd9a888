import { defaultRangeExtractor, useVirtualizer, type Virtualizer } from '@tanstack/react-virtual';
import { useEffect, type RefObject } from 'react';
import type { Machine } from '../../core/machine/model';
import { outputsOf } from '../editing/completion';
import { clamp } from '../shared/clamp';
import { memoised } from '../shared/memoised';
import { longest } from '../shared/prose/labels';
import { stateNames } from '../stores/document';
import { HEADER, type Cell } from './cells';

export const ROW_HEIGHT = 36;

const CHARACTER_WIDTH = 7.8;

const CELL_PADDING = 40;

export const widthsFor = memoised((machine: Machine) => {
  const name = longest([...stateNames(machine).values()]);
  const cell = Math.max(name + 3 + longest(outputsOf(machine)), longest(machine.inputs));
  return {
    headerWidth: clamp((name + 2) * CHARACTER_WIDTH + CELL_PADDING, 90, 220),
    columnWidth: clamp(cell * CHARACTER_WIDTH + CELL_PADDING, 120, 340),
  };
});

type Axis = Virtualizer<HTMLDivElement, Element>;

/** The rows and columns that exist in the page. They scroll to the active cell. */
export function useAxes(
  frame: RefObject<HTMLDivElement | null>,
  machine: Machine,
  active: Cell,
): { rows: Axis; columns: Axis } {
  const { columnWidth, headerWidth } = widthsFor(machine);
  const axis = (
    count: number,
    size: number,
    header: number,
    kept: number,
  ): Parameters<typeof useVirtualizer<HTMLDivElement, Element>>[0] => ({
    count,
    getScrollElement: () => frame.current,
    estimateSize: () => size,
    paddingStart: header,
    scrollPaddingStart: header,
    overscan: 2,
    // The active cell may hold a field, which must outlive being scrolled away.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), kept])]
        .filter((index) => index !== HEADER)
        .sort((a, b) => a - b),
  });
  // eslint-disable-next-line react-hooks/incompatible-library -- We do not use the React compiler.
  const rows = useVirtualizer(axis(machine.states.length, ROW_HEIGHT, ROW_HEIGHT, active.row));
  const columns = useVirtualizer({
    ...axis(machine.inputs.length, columnWidth, headerWidth, active.column),
    horizontal: true,
  });
  useEffect(() => columns.measure(), [columns, columnWidth]);
  useEffect(
    () => void (active.row !== HEADER && rows.scrollToIndex(active.row)),
    [rows, active.row],
  );
  useEffect(
    () => void (active.column !== HEADER && columns.scrollToIndex(active.column)),
    [columns, active.column],
  );
  return { rows, columns };
}
