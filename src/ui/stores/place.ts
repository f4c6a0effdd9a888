/** The step that is showing, so that a link can hold it and return to it. */
import { useEffect } from 'react';
import type { Viewpoint } from '../../formats/document/document';
import { useDocument } from './document';

export type Place = Pick<Viewpoint, 'step' | 'test'>;

let showing: Place = {};
let awaited: { readonly documentId: string; readonly place: Place } | undefined;

export function placeOnShow(): Place {
  return showing;
}

/** Makes the open document's next walkthrough begin at this place. */
export function awaitPlace(place: Place): void {
  awaited = { documentId: useDocument.getState().id, place };
}

export function awaitedPlace(): Place {
  return awaited?.documentId === useDocument.getState().id ? awaited.place : {};
}

/** Called by the view that is being stepped, for as long as it shows. */
export function useShownPlace({ step, test }: Place): void {
  useEffect(() => {
    showing = { step, test };
    awaited = undefined;
    return () => void (showing = {});
  }, [step, test]);
}
