import { create } from 'zustand';
import type { IdentifyView } from '../../formats/document/document';
import { onOtherDocument } from '../stores/document';

export type Page = IdentifyView['page'];

export const FIRST_VIEW: IdentifyView = {
  page: 'overview',
  state: '',
  reading: 'specified',
  most: 1,
  longest: 0,
  circuits: false,
  innerNodes: false,
  extraTest: 0,
};

/** Which search is open, and its options. Each document begins at the overview. */
export const useIdentify = create<IdentifyView>(() => FIRST_VIEW);

onOtherDocument(() => useIdentify.setState(FIRST_VIEW));

export function openPage(page: Page, state = useIdentify.getState().state): void {
  useIdentify.setState({ page, state });
}
